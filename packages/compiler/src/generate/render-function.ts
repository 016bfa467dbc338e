import type * as babel from "@babel/types";
import type { Analysis } from "../analyze/index.ts";
import { Body, nowhere } from "./body.ts";
import { generateChildren } from "./children.ts";
import type { Generator } from "./generator.ts";
import { type Js, js } from "./js.ts";

/** The file's own name, for stack traces, unless its code means something else by that. */
function functionName({ source, mentioned }: Analysis, { module }: Generator): string {
  const base = source.filename.split(/[\\/]/).at(-1)!.split(".")[0]!;
  const name = base.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, letter: string) => letter.toUpperCase());
  return /^[A-Z]/.test(name) && !mentioned.has(name) ? name : module.name(/^[A-Z]/.test(name) ? name : "Component");
}

/** The names that a statement may bind to a promise that it has just made. */
function newPromises(statement: babel.Statement): string[] {
  if (statement.type !== "VariableDeclaration") return [];
  const mayBePromise = /^((Optional)?Call|New|Conditional|Logical|Array|TSAs)Expression$/;
  return statement.declarations.flatMap(({ id, init }) =>
    id.type === "Identifier" && init && mayBePromise.test(init.type) ? [id.name] : [],
  );
}

function frontmatter(analysis: Analysis, generator: Generator, props: string): Js {
  const { script, free, stylesheets } = analysis;
  const { module } = generator;
  const waits = script.isAsync || analysis.hasAwaitBlock;
  const needsPage = free.has("i18n") || stylesheets.length > 0;
  const page = script.isAsync || needsPage ? module.name("page") : `${generator.out}.page`;
  const lines: Js[] = [];
  if (needsPage && !script.isAsync) lines.push(`const ${page} = ${generator.out}.page;`);
  if (free.has("page")) lines.push(`const page = ${page};`);
  if (free.has("i18n"))
    lines.push(`const i18n = ${module.import("translator", "virtual:tidos/i18n", "translator")}(${page});`);
  if (waits) lines.push([generator.call("handledProps", props), ";"]);
  for (const statement of script.renderStatements) {
    lines.push(generator.statement(statement));
    for (const name of waits || analysis.defersMarkup ? newPromises(statement) : [])
      lines.push([generator.call("handled", name), ";"]);
  }
  return lines.map((line) => [line, "\n"]);
}

function markup(analysis: Analysis, body: Body): void {
  const { nodes } = analysis.markup;
  const generateAll = (inner: Body): void => generateChildren(inner, nodes, { ...nowhere, isRoot: true });
  if (analysis.isXml) {
    const hasDeclaration = nodes.some((node) => node.type === "Comment" && /^<\?xml\s/.test(node.value));
    return body.help(0, "xml", body.closure(generateAll), String(hasDeclaration));
  }
  // A file's own styles come before those of its children, wherever in it they stand.
  const styleOf = (node: unknown): number => analysis.styleElements.get(node as never) ?? -1;
  for (const node of nodes) if (styleOf(node) >= 0) body.useStyle(body.generator.styles[styleOf(node)]!);
  generateChildren(
    body,
    nodes.filter((node) => styleOf(node) < 0),
    { ...nowhere, isRoot: true },
  );
}

/** The component. An async one gives its markup as `Html`, so that markup itself never waits. */
export function renderFunction(analysis: Analysis, generator: Generator): Js {
  const { module, out } = generator;
  const name = functionName(analysis, generator);
  const props = analysis.free.has("props") ? "props" : module.name("props");
  const statements = frontmatter(analysis, generator, props);
  const body = new Body(generator);
  if (analysis.script.isAsync) {
    const html = generator.call(
      "slot",
      body.closure((inner) => markup(analysis, inner)),
    );
    return js`async function ${name}(${props} = {}, ${module.name("page")}) {\n${statements}return ${html};\n}`;
  }
  markup(analysis, body);
  return generator.call("component", js`function ${name}(${out}, ${props}) {\n${statements}${body.finish()}}`);
}
