import type { ComponentAnalysis } from "../analyze/analysis.ts";
import type { ComponentUnit } from "../analyze/units.ts";
import type { Normalized } from "../normalize/index.ts";
import type { LoweredNode } from "../normalize/lowered.ts";
import { rootContext, Body } from "./body.ts";
import { generateChildren } from "./children.ts";
import type { Generator } from "./generator.ts";
import { type Js, js } from "./js.ts";
import { declareScriptFlags } from "./own-scripts.ts";
import { newPromises } from "./promises.ts";

/** The file's name as an identifier, for stack traces. It gets a prefix if the code already uses that name. */
export function functionName({ source, names }: ComponentAnalysis, { module }: Generator): string {
  const { filename } = source;
  const start = Math.max(filename.lastIndexOf("/"), filename.lastIndexOf("\\")) + 1;
  const base = filename.slice(start).split(".", 1)[0]!;
  const name = /^[A-Z][A-Za-z\d]*$/.test(base)
    ? base
    : base.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, letter: string) => letter.toUpperCase());
  return /^[A-Z]/.test(name) && !names.mentioned.has(name)
    ? name
    : module.name(/^[A-Z]/.test(name) ? name : "Component");
}

function frontmatter({ script, stylesheets }: ComponentAnalysis, body: Body, promises: string[][]): Js {
  const { generator } = body;
  const { builtIns } = body.unit;
  const { module } = generator;
  const needsPage = builtIns.has("i18n") || stylesheets.length > 0;
  const page = script.isAsync || needsPage ? module.name("page") : `${generator.out}.page`;
  const handler = script.isAsync ? "handledWithin" : "handled";
  const lines: Js[] = [];
  if (needsPage && !script.isAsync) lines.push(`const ${page} = ${generator.out}.page;`);
  if (builtIns.has("getContext")) lines.push(body.bindContext());
  if (builtIns.has("page")) lines.push(`const page = ${page};`);
  if (builtIns.has("i18n"))
    lines.push(`const i18n = ${module.import("translator", "virtual:tidos/i18n", "translator")}(${page});`);
  for (const [index, statement] of script.renderStatements.entries()) {
    lines.push(generator.statement(statement));
    for (const name of promises[index]!) lines.push([generator.call(handler, name), ";"]);
  }
  return lines.map((line) => [line, "\n"]);
}

function wholeMarkup(nodes: LoweredNode[], body: Body): void {
  const { analysis } = body.generator;
  const generateAll = (inner: Body): void => generateChildren(inner, nodes, rootContext);
  if (body.isPlainText) return body.callHelper(0, "plainText", body.closure(generateAll));
  body.callHelper(0, "expectHtml");
  if (analysis.isXml) {
    const hasDeclaration = nodes.some((node) => node.type === "Comment" && /^<\?xml\s/.test(node.value));
    return body.callHelper(0, "xml", body.closure(generateAll), String(hasDeclaration));
  }
  generateAll(body);
}

function markup(nodes: LoweredNode[], body: Body): void {
  const { analysis, namedFragments, module } = body.generator;
  declareScriptFlags(body);
  if (namedFragments.length === 0) return wholeMarkup(nodes, body);
  const pruned = (inner: Body): void => generateChildren(inner, nodes, rootContext);
  body.line(`if (${module.name("isChosen")}) {`);
  body.isPruned = true;
  if (analysis.isXml) body.callHelper(0, "xml", body.closure(pruned));
  else pruned(body);
  body.isPruned = false;
  body.line("} else {");
  wholeMarkup(nodes, body);
  body.line("}");
}

/** The component. An async one gives its markup as `Html`, so that markup itself never waits. */
export function renderFunction(
  name: string,
  unit: Normalized<ComponentUnit>,
  analysis: ComponentAnalysis,
  generator: Generator,
): Js {
  const { module, out } = generator;
  const { nodes, builtIns } = unit;
  const props = builtIns.has("props") ? "props" : module.name("props");
  const promises = newPromises(analysis.script.renderStatements);
  const body = new Body(generator, undefined, unit);
  const statements = frontmatter(analysis, body, promises);
  body.isPlainText = analysis.tree.isText;
  const isChosen = generator.namedFragments.length > 0 ? `, ${module.name("isChosen")}` : "";
  if (analysis.script.isAsync) {
    const page = module.name("page");
    const closure = body.closure((inner) => markup(nodes, inner));
    const mayAddToHead = builtIns.has("page") || analysis.stylesheets.length > 0;
    const html = mayAddToHead ? generator.call("afterAwait", page, closure) : generator.call("slot", closure);
    if (isChosen || builtIns.has("getContext")) {
      const start = `async function ${name}(${props}, ${out}${isChosen}) {\nconst ${page} = ${out}.page;\n`;
      return generator.call("asyncComponent", js`${start}${statements}return ${html};\n}`);
    }
    // Called as a plain function, as in `{items.map(Row)}`, it learns its page when it is rendered.
    const again = `(${out}) => ${out}.text(${name}(${props}, ${out}.page))`;
    const needsPage = mayAddToHead || builtIns.has("i18n");
    const waitForPage = needsPage
      ? js`if (typeof ${page} !== "object") return ${generator.call("slot", again)};\n`
      : "";
    return js`async function ${name}(${props} = {}, ${page}) {\n${waitForPage}${statements}return ${html};\n}`;
  }
  // A slot or a block may read these later, so they are searched for promises if the markup has left work pending.
  const kept = [...new Set(promises.flat()), ...(builtIns.has("props") ? [props] : [])];
  const pending = kept.length > 0 && unit.defersMarkup && module.name("pending");
  if (pending) body.line(`const ${pending} = ${out}.render.pending;`);
  markup(nodes, body);
  if (pending) {
    const searches = kept.map((name) => [generator.call("handledWithin", name), "; "]);
    body.line(js`if (${out}.render.pending > ${pending}) { ${searches}}`);
  }
  return generator.call(
    "component",
    js`function ${name}(${out}, ${props}${isChosen}) {\n${statements}${body.finish()}}`,
  );
}
