import type { Analysis } from "../analyze/index.ts";
import { isPlainJavaScript, isTypeStatement } from "../analyze/type-syntax.ts";
import type { ScopedCss } from "../css/index.ts";
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import type { Host } from "../host.ts";
import { Generator } from "./generator.ts";
import { type Js, js } from "./js.ts";
import { printJavaScript, printTypeScript } from "./print-module.ts";
import { renderFunction } from "./render-function.ts";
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

function defaultExport(analysis: Analysis, generator: Generator): Js {
  const { module } = generator;
  const { defaults } = analysis.script;
  const plain = renderFunction(analysis, generator);
  const component = analysis.isXml ? generator.call("xmlComponent", plain) : plain;
  if (!defaults) return js`${generator.at(0)}export default (${component});\n`;
  const self = module.name("self");
  const value = defaults.from ? module.import("defaults", defaults.from, defaults.name) : defaults.name;
  return js`${generator.at(0)}const ${self} = ${component};\n${self}.defaults = ${value};\nexport default ${self};\n`;
}

export function generate(analysis: Analysis, host: Host = {}): CompileResult & { scoped: ScopedCss | undefined } {
  const generator = new Generator(analysis, host, analysis.className, analysis.cssLayer);
  const all = analysis.script.moduleStatements;
  const isPlain = isPlainJavaScript(analysis, all);
  const moduleStatements = isPlain ? all.filter((statement) => !isTypeStatement(statement)) : all;
  const print = (imports: boolean): Js =>
    moduleStatements
      .filter(({ type }) => (type === "ImportDeclaration") === imports)
      .map((statement) => [generator.statement(statement), "\n"]);
  const rest = [print(false), templateFunctions(generator), defaultExport(analysis, generator)];
  const { code, map } = (isPlain ? printJavaScript : printTypeScript)(generator, print(true), rest);
  const { scoped } = generator;
  const blocks = analysis.styles.map(({ media }, index) =>
    media ? `@media ${media}{${scoped!.css[index]}}` : scoped!.css[index],
  );
  return { code, map, css: blocks.join("\n"), warnings: analysis.warnings, scoped };
}
