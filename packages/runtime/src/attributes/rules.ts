// The rule for each kind of attribute, where only the render knows the name. Compiled code calls the same functions.
import { attributeText, rawText } from "../values/conversions.ts";
import { classText } from "./class.ts";
import { alpineBindings, alpineData, datastarAttributes, datastarExpression } from "./expressions.ts";
import { code, customUrl, documentUrl, refresh, url, urlList } from "./guards.ts";
import { formAction, htmxConfig, htmxConfirm, htmxUrl, htmxValues } from "./htmx.ts";
import type { AttributeKind } from "./kinds.ts";
import type { Name } from "./names.ts";
import { styleText } from "./style.ts";
import type { Printed } from "./text.ts";
import { boolean, booleanOrText, customBoolean, optionalValue, textOrBoolean, textUnlessFalse } from "./toggles.ts";

/** Stands for an attribute that was written without a value. */
export const bare: unique symbol = Symbol.for("tidos.bare");

export const rules: Record<AttributeKind, (value: unknown, name: string) => Printed> = {
  text: attributeText,
  class: classText,
  style: styleText,
  boolean,
  booleanOrText,
  textOrBoolean,
  textUnlessFalse,
  optionalValue,
  customBoolean,
  customUrl,
  code,
  url: (value) => url(value),
  documentUrl,
  urlList,
  formAction,
  htmxUrl,
  htmxConfirm,
  htmxValues,
  htmxConfig,
  alpineData,
  alpineBindings,
  datastarExpression,
  datastarAttributes,
};

export function applyRule(name: Name, value: unknown): Printed {
  return value === bare || rules[name.kind](value, name.written);
}

/** The `content` of a `<meta>`, which holds a URL if its `http-equiv` is `refresh`. */
export function metaContent(content: unknown, httpEquiv: unknown): unknown {
  if (content === bare || httpEquiv === bare || rawText(content) !== undefined) return content;
  const text = attributeText(content);
  return text && /^refresh$/i.test(attributeText(httpEquiv) ?? "") ? refresh(text) : content;
}
