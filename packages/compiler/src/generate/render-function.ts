import type { ComponentAnalysis } from "../analyze/analysis.ts";
import type { ComponentUnit, SnippetUnit } from "../analyze/units.ts";
import type { Normalized } from "../normalize/index.ts";
import type { LoweredNode } from "../normalize/lowered.ts";
import { rootContext, Body } from "./body.ts";
import { generateChildren } from "./children.ts";
import type { Generator } from "./generator.ts";
import { needsHeadPlace, pausesIn } from "./head-place.ts";
import { statementWith } from "./insertions.ts";
import { type Js, js } from "./js.ts";
import { declareScriptFlags } from "./own-scripts.ts";
import { handlersIn, waitsForPromises } from "./promises.ts";
import { localSnippet } from "./snippets.ts";
import { declareBuiltIns, generateInOwnSyntax } from "./unit.ts";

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

/** What comes before the markup. `place` is the variable of its `HeadPlace`, if it has one. */
function frontmatter(
  analysis: ComponentAnalysis,
  body: Body,
  snippets: Normalized<SnippetUnit>[],
  place: string | undefined,
): Js {
  const { script } = analysis;
  const { generator } = body;
  const lines = [
    ...snippets.map((snippet) => localSnippet(body, snippet, snippet.nodes, rootContext)),
    ...script.renderStatements.map((statement) => {
      const pauses = place ? pausesIn(analysis, statement, place) : [];
      return statementWith(generator, statement, [...handlersIn(generator, statement), ...pauses]);
    }),
  ];
  return [body.bindContext(), declareBuiltIns(body, script.isAsync), lines.map((line) => [line, "\n"])];
}

function markup(nodes: LoweredNode[], body: Body): void {
  const { analysis, namedFragments, module } = body.generator;
  declareScriptFlags(body);
  if (namedFragments.length === 0) return generateInOwnSyntax(body, nodes, rootContext);
  const pruned = (inner: Body): void => generateChildren(inner, nodes, rootContext);
  body.line(`if (${module.name("isChosen")}) {`);
  body.isPruned = true;
  if (analysis.isXml) body.callHelper(0, "xml", body.closure(pruned));
  else pruned(body);
  body.isPruned = false;
  body.line("} else {");
  generateInOwnSyntax(body, nodes, rootContext);
  body.line("}");
}

/** The component. An async one gives its markup as `Html`, so that markup itself never waits. */
export function renderFunction(
  name: string,
  unit: Normalized<ComponentUnit>,
  snippets: Normalized<SnippetUnit>[],
  analysis: ComponentAnalysis,
  generator: Generator,
): Js {
  const { module, out } = generator;
  const { nodes, builtIns } = unit;
  const props = builtIns.has("props") ? "props" : module.name("props");
  const body = new Body(generator, undefined, unit);
  body.isPlainText = analysis.tree.isText;
  const expectPromises = (): Js => js`${generator.call("expectPromises", out, props)};\n`;
  // An async component's caller does that for it.
  const waits = !analysis.script.isAsync && waitsForPromises(analysis.tree.nodes);
  const place = needsHeadPlace(analysis) ? module.name("headPlace") : undefined;
  const statements = [waits ? expectPromises() : "", frontmatter(analysis, body, snippets, place)];
  const isChosen = generator.namedFragments.length > 0 ? `, ${module.name("isChosen")}` : "";
  if (analysis.script.isAsync) {
    const page = module.name("page");
    const closure = body.closure((inner) => markup(nodes, inner));
    const run = js`${statements}return ${generator.call("slot", closure)};\n`;
    const content = place
      ? js`const ${place} = new ${generator.call("HeadPlace", page)};\ntry {\n${run}} finally {\n${place}.leave();\n}\n`
      : run;
    if (isChosen || builtIns.has("getContext") || builtIns.has("uniqueId") || snippets.length > 0) {
      const start = `async function ${name}(${props}, ${out}${isChosen}) {\nconst ${page} = ${out}.page;\n`;
      return generator.call("asyncComponent", js`${start}${content}}`);
    }
    // Called as a plain function, as in `{items.map(Row)}`, it learns its page when it is rendered.
    const again = `(${out}) => ${out}.text(${name}(${props}, ${out}.page))`;
    const needsPage = builtIns.has("page") || builtIns.has("scopedCss") || builtIns.has("i18n");
    const waitForPage = needsPage
      ? js`if (typeof ${page} !== "object") return ${generator.call("slot", again)};\n`
      : "";
    return js`async function ${name}(${props} = {}, ${page}) {\n${waitForPage}${content}}`;
  }
  // A slot may read the props later, so they are searched for promises if the markup has left work pending.
  const pending = !waits && builtIns.has("props") && unit.defersMarkup && module.name("pending");
  if (pending) body.line(`const ${pending} = ${out}.render.pending;`);
  markup(nodes, body);
  if (pending) body.line(js`if (${out}.render.pending > ${pending}) ${expectPromises()}`);
  return generator.call(
    "component",
    js`function ${name}(${out}, ${props}${isChosen}) {\n${statements}${body.finish()}}`,
  );
}
