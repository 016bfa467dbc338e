// A snippet is a function that returns a slot.
import type { ComponentAnalysis } from "../analyze/analysis.ts";
import type { SnippetUnit } from "../analyze/units.ts";
import { isReference } from "../names/code-paths.ts";
import { builtIns } from "../names/resolver.ts";
import type { Normalized } from "../normalize/index.ts";
import type { LoweredNode } from "../normalize/lowered.ts";
import { Body, detachedContext, type EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";
import type { Generator } from "./generator.ts";
import { type Js, js } from "./js.ts";
import { useGlobalStyles } from "./named-fragments.ts";
import { declareScriptFlags } from "./own-scripts.ts";
import { handledParameters } from "./promises.ts";
import { declareBuiltIns, generateInOwnSyntax } from "./unit.ts";

/** The declaration of a snippet that sees the variables of a render. */
export function localSnippet(body: Body, unit: SnippetUnit, nodes: LoweredNode[], { textOnly }: EmitContext): Js {
  const { generator } = body;
  const { name, parameters } = unit.block;
  const fill = (inner: Body): void => {
    inner.isPruned = false;
    if (generator.namedFragments.length > 0) useGlobalStyles(inner, nodes);
    declareScriptFlags(inner, unit.block);
    generateChildren(inner, nodes, { ...detachedContext, textOnly });
  };
  const value = body.returning(generator.copy(parameters), (outer) =>
    handledParameters(generator, unit.block, outer.slot(fill, { unit })),
  );
  return js`const ${generator.copy(name)} = ${value};`;
}

/** As in `{#snippet Field({ id = uniqueId() })}`. */
function parametersUseBuiltIns({ names }: ComponentAnalysis, { block }: SnippetUnit): boolean {
  const paths = names.paths.get(block.parameters.ast)!;
  return paths.some((path) => isReference(path) && builtIns.has(path.node.name) && !path.scope.find(path.node.name));
}

/** The declaration of a snippet that can be exported. It learns its page when it is rendered. */
export function moduleSnippet(generator: Generator, analysis: ComponentAnalysis, unit: Normalized<SnippetUnit>): Js {
  const { name, parameters, start } = unit.block;
  const body = new Body(generator, undefined, unit);
  body.isPlainText = analysis.tree.isText;
  // Its parameters then have to wait for the page too.
  const values = parametersUseBuiltIns(analysis, unit) && `...${generator.module.name("arguments")}`;
  const fill = (inner: Body): void => {
    inner.lineWithoutOutput(declareBuiltIns(inner, false));
    for (const index of generator.topLevelStyles) inner.useStyle(generator.styles[index]!);
    if (values) inner.line(js`(${generator.copy(parameters)} => {`);
    declareScriptFlags(inner, unit.block);
    generateInOwnSyntax(inner, unit.nodes, detachedContext);
    if (values) inner.line(`})(${values});`);
  };
  const html = body.slot(fill, { hasOrigin: false });
  const signature = js`${generator.copy(name)}${values ? `(${values})` : generator.copy(parameters)}`;
  const declaration = js`${generator.at(start)}function ${signature} {\nreturn ${values ? html : handledParameters(generator, unit.block, html)};\n}\n`;
  const marker = analysis.tree.isText ? "textComponent" : analysis.isXml && "xmlComponent";
  if (!marker) return declaration;
  return js`${declaration}${generator.call("exportAs", name.text, generator.call(marker, name.text))};\n`;
}
