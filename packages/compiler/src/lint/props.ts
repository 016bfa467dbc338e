// Props that are all but sure to end up on an element, and whose types cannot tell what is wrong with them.
import { attributeKind } from "#runtime/facts";
import { emptyBoolean, unknownAria } from "../diagnostics/lint.ts";
import type { Component, NamedAttribute } from "../nodes.ts";
import { closest } from "./closest.ts";
import { type Linter, nameSpan } from "./context.ts";
import { checkNumber } from "./spelling.ts";
import { ariaAttributes, ariaNames } from "./vocabulary.ts";

export function checkProps(linter: Linter, { attributes }: Component): void {
  for (const attribute of attributes) {
    if (attribute.type !== "Attribute") continue;
    if (attribute.name.startsWith("aria-")) checkAriaProp(linter, attribute);
    else if (isEmptyBoolean(attribute)) linter.warn(emptyBoolean(attribute.name), attribute);
  }
}

function checkAriaProp(linter: Linter, attribute: NamedAttribute): void {
  if (ariaAttributes().has(attribute.name)) return checkNumber(linter, attribute);
  const meant = closest(attribute.name, ariaNames());
  if (meant) linter.warn(unknownAria(attribute.name, meant), nameSpan(attribute));
}

/** On an element `disabled=""` is on. As a prop it is an empty string, which is falsy. */
function isEmptyBoolean({ name, value }: NamedAttribute): boolean {
  if (value?.kind !== "literal" || value.text !== "") return false;
  const kind = attributeKind("", name.toLowerCase(), false);
  return kind === "boolean" || kind === "booleanOrText";
}
