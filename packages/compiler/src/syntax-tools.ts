// For a tool that works on the source as it is written, as the formatter does.
export { isLoop } from "./block-keywords.ts";
export { names, tableChildren, tableParts } from "./html/names.ts";
export { isBlank, isBlankText, leadingSpace, trailingSpace } from "./html/whitespace.ts";
export { hoistSnippets } from "./names/snippets.ts";
export { blockLineCuts } from "./normalize/block-lines.ts";
export { type ParsedFile, parseFile } from "./parse/index.ts";
export { choosesSlots } from "./slots.ts";
export { findAttribute, htmlName, isDeclaration, keepsStyle, parentsIn } from "./tree.ts";
export { findDefaultExport, isOwnScript, type PlacedScript, placeOwnScripts } from "./own-script.ts";
export { tryParseScript } from "./parse/browser-module.ts";
export { type HtmxAttribute, htmxAttributes } from "./lint/htmx-attributes.ts";
export { isKeyword } from "./lint/vocabulary.ts";
