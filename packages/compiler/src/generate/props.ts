import { isHandlerProp } from "../html/attributes.ts";
import type { Component, LiteralValue, NamedAttribute } from "../nodes.ts";
import { literalText } from "../tree.ts";
import { groupSources, sourceItems } from "./attribute-sources.ts";
import { dynamicValue } from "./attribute-value.ts";
import { noteIfCode, withAuthoredCode } from "./authored-code.ts";
import type { Body } from "./body.ts";
import type { Generator } from "./generator.ts";
import { type Js, js, property, quote } from "./js.ts";
import { handledMembers, handledValue } from "./promises.ts";

function valueOf(generator: Generator, attribute: NamedAttribute): Js {
  const isHandler = isHandlerProp(attribute.name);
  const { value } = attribute;
  const dynamic =
    value?.kind === "expression"
      ? (withAuthoredCode(generator, attribute) ?? handledValue(generator, value.expression))
      : dynamicValue(generator, attribute, isHandler);
  if (dynamic) return attribute.toggle ? js`!!(${dynamic})` : dynamic;
  if (!attribute.value) return "true";
  const text = quote(literalText(attribute)!);
  return isHandler ? generator.call("trusted", text) : noteIfCode(generator, attribute, text);
}

/** The marker for a `class` prop, as the last argument of a helper. */
function marker(body: Body): Js[] {
  const passedClass = body.generator.scoped?.passedClass;
  if (passedClass) body.requireScopedStyles();
  return passedClass ? [quote(passedClass)] : [];
}

/** The props of a component's tag. `slots` are entries of an object literal. */
export function generateProps(body: Body, { attributes }: Component, slots: Js[]): Js {
  const { generator } = body;
  const hasSpread = attributes.some(({ type }) => type === "Spread");
  const items = sourceItems(attributes, (attribute) => {
    // Plain text has no entities, and no event handlers.
    const isText = body.isPlainText && attribute.value?.kind === "literal";
    const value = isText ? quote((attribute.value as LiteralValue).text) : valueOf(generator, attribute);
    const isClass = attribute.name === "class" && !hasSpread;
    return property(attribute.name, isClass ? generator.call("passClass", value, ...marker(body)) : value);
  });
  const sources = groupSources(generator, [...items, ...slots]);
  if (!hasSpread) return sources[0] ?? "{}";
  const spreads = attributes.flatMap((attribute) => (attribute.type === "Spread" ? attribute.expression : []));
  const merged = handledMembers(generator, spreads, generator.call("mergeProps", ...sources));
  return generator.call("withPassedClass", merged, ...marker(body));
}
