// The entry through which the compiler shares the runtime's facts about HTML, so that each stands once.
export {
  type DirectiveKind,
  directiveKind,
  hasCodePrefix,
  htmxName,
  isAlpineExpression,
  isDatastarExpression,
} from "./attributes/directives.ts";
export { propertyName } from "./attributes/property-name.ts";
export { type AttributeKind, attributeKind, holdsCode } from "./attributes/kinds.ts";
export * from "./document/linked-files.ts";
export * from "./document/loader-table.ts";
export { compareStyles, groupOf } from "./document/styles.ts";
export type { StyleLinking, StylePlace, StyleSource } from "./values/style.ts";
export { escape, inAttribute, inText } from "./output/escape.ts";
export * from "./html/elements.ts";
export type * from "./types/attribute-values.ts";
export type { TagName } from "./types/html-attributes.ts";
export * from "./html/fragment-parsing.ts";
export * from "./html/head-entries.ts";
export { nextTag, type Tag } from "./html/tokenizer.ts";
export type { RenderedPage } from "./page/locator.ts";
export { names } from "./html/names.ts";
export { findEnclosure, placeholder } from "./values/script-lexer.ts";
export type { CodeLiteral } from "./values/render-context.ts";
export type { Notice } from "./values/notices.ts";
