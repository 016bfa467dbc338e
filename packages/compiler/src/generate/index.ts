import type { ComponentAnalysis } from "../analyze/analysis.ts";
import { unitsOfKind } from "../analyze/units.ts";
import type { ScopedCss } from "../css/index.ts";
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import type { Host } from "../host.ts";
import type { LinkedFiles } from "../linked-files.ts";
import type { Normalized } from "../normalize/index.ts";
import { Generator } from "./generator.ts";
import { type Js, js } from "./js.ts";
import type { Helper } from "./module.ts";
import { printModule } from "./print-module.ts";
import { functionName, renderFunction } from "./render-function.ts";
import { moduleSnippet } from "./snippets.ts";
import type { SourceMap } from "./source-map.ts";
import { templateFunctions } from "./template.ts";

export interface CompileResult {
  /** A JavaScript module whose default export is the component. */
  code: string;
  map: SourceMap;
  /** The file's CSS, scoped. `code` holds it too. */
  css: string;
  warnings: Diagnostic[];
}

export interface GenerateResult extends CompileResult {
  scoped: ScopedCss | undefined;
  linked: LinkedFiles | undefined;
}

function asSvgComponent(component: Js, generator: Generator): Js {
  const { svg } = generator.analysis;
  if (!svg) return component;
  const copyStyles = `[${generator.styles.slice(svg.styleCount).join(", ")}]`;
  return generator.call("svgComponent", component, JSON.stringify(svg.file), copyStyles);
}

/** The code before and after the component's constants. Both stand in a function that its first render calls. */
function defaultExport(units: readonly Normalized[], analysis: ComponentAnalysis, generator: Generator): [Js, Js] {
  const { module } = generator;
  const { defaults } = analysis.script;
  const self = functionName(analysis, generator);
  const [unit] = unitsOfKind(units, "component");
  const snippets = unitsOfKind(units, "snippet").filter(({ scope }) => scope === "render");
  const render = renderFunction(self, unit!, snippets, analysis, generator);

  // V8 only skims a `function` that is not called yet. In a module, it would parse an arrow function in full.
  let [before, after] = [`/* @__PURE__ */ ${module.helper("lazyComponent")}(function () {\n`, "})"];
  const names = generator.namedFragments.map(({ block }) => block.name);
  const marker = analysis.tree.isText ? "textComponent" : analysis.isXml && "xmlComponent";
  const wrap = (helper: Helper, first = "", last = ""): void => {
    [before, after] = [`/* @__PURE__ */ ${module.helper(helper)}(${first}${before}`, `${after}${last})`];
  };
  if (names.length > 0) wrap("withFragments", "", `, ${JSON.stringify(names)}`);
  if (marker) wrap(marker);
  wrap("exportAs", `${self}, `);

  const compiled = module.name("compiled");
  const parameters = `${module.name("props")}, ${module.name("page")}`;
  const value = defaults?.from ? module.import("defaults", defaults.from, defaults.name) : defaults?.name;
  return [
    js`${generator.at(0)}const ${compiled} = ${before}`,
    [
      js`${generator.at(0)}return ${asSvgComponent(render, generator)};\n${after};\n`,
      value ? `${self}.defaults = ${value};\n` : "",
      // A function declaration is hoisted, so a module in a cycle of imports can refer to it before this one has run.
      js`${generator.at(0)}export default function ${self}(${parameters}) {\nreturn ${compiled}(${parameters});\n}\n`,
    ],
  ];
}

/** Writes a component's module. */
export function generate(
  units: readonly Normalized[],
  analysis: ComponentAnalysis,
  scoped: ScopedCss | undefined,
  host: Host,
): GenerateResult {
  const generator = new Generator(analysis, units, scoped, host);
  const print = (imports: boolean): Js =>
    analysis.script.moduleStatements
      .filter(({ type }) => (type === "ImportDeclaration") === imports)
      .map((statement) => [generator.statement(statement), "\n"]);
  const snippets = unitsOfKind(units, "snippet").filter(({ scope }) => scope === "module");
  const outside = [
    snippets.map((snippet) => moduleSnippet(generator, analysis, snippet)),
    print(false),
    templateFunctions(generator),
  ];
  if (snippets.length + generator.templates.size > 0) generator.module.keepConstantsEager();
  const [opening, inside] = defaultExport(units, analysis, generator);
  const { code, map } = printModule(generator, { imports: print(true), outside: [outside, opening], inside });
  const blocks = analysis.styles.map(({ media }, index) =>
    media ? `@media ${media}{${scoped!.blocks[index]!.css}}` : scoped!.blocks[index]!.css,
  );
  const warnings = [...analysis.warnings, ...(scoped?.warnings ?? [])];
  return { code, map, css: blocks.join("\n"), warnings, scoped, linked: generator.linking };
}
