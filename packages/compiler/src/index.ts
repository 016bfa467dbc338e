// The entry for the other packages. `public.ts` is the one for users.
export { decodeSource } from "./decode.ts";
export {
  chainMaps,
  findUrls,
  joinCss,
  type LinkedCssOptions,
  lowerInlineCss,
  optimizeLinkedCss,
  optimizeMappedCss,
  scopeStylesheet,
} from "./css/index.ts";
export type { CssBlock, CssMap, MappedCss, ScopedBlock, ScopedCss } from "./css/types.ts";
export { catalogue } from "./diagnostics/catalogue.ts";
export { CompileError, type Diagnostic } from "./diagnostics/compile-error.ts";
export { type Definition, defineError, defineWarning, type Fix, type Problem } from "./diagnostics/define.ts";
export type * from "./host.ts";
export type * from "./linked-files.ts";
export type * from "./nodes.ts";
export { parse } from "./parse/index.ts";
export { syntaxOf } from "./parse/syntax.ts";
export { loaderClass, loaderClassPrefix, scopeClass } from "./scope-class.ts";
export { lastAtOrBefore, type Position, SourceFile } from "./source-file.ts";
export type { Export, Script } from "./names/frontmatter.ts";
export { type ComponentNames, resolveNames } from "./names/index.ts";
export type { Analysis, ComponentAnalysis } from "./analyze/analysis.ts";
export type { ModuleAnalysis } from "./analyze/module.ts";
export { blockKeyword, blockKeywords } from "./block-keywords.ts";
export { unhandled } from "./exhaustive.ts";
export { boundNames, declaredNames, patternBindings } from "./bindings.ts";
export {
  analyzeFile,
  analyzeTemplates,
  compile,
  type CompileOptions,
  generateFile,
  generateTemplates,
} from "./compile.ts";
export { analyzeSvg, decodeSvg } from "./compile-svg.ts";
export type { SourceMap } from "./generate/source-map.ts";
export { styleId } from "./generate/styles.ts";
export { isHandlerProp } from "./html/attributes.ts";
export { certainSlots, isContent, namedSlots } from "./slots.ts";
export { findAttribute, flatten, literalText, parentsIn } from "./tree.ts";
export { type AttributeKind, attributeKind } from "#runtime/facts";
export { elementNames, elementTypeName } from "./lint/vocabulary.ts";
export { closestName } from "./diagnostics/closest.ts";
export { isInstalled, type WarningLevels, warningLevel } from "./diagnostics/levels.ts";
export { seeManual } from "./diagnostics/manual.ts";
export { type IgnoreTest, readIgnores } from "./lint/ignore.ts";
export * from "./syntax-tools.ts";
export * from "./diagnostics/page.ts";
export { checkPage, describeNotice, isRequestAttribute } from "./lint/page/index.ts";
