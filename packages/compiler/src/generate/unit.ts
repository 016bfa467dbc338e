// What a component and an exported snippet both do, since a route may render either.
import type { LoweredNode } from "../normalize/lowered.ts";
import type { Body, EmitContext } from "./body.ts";
import { generateChildren } from "./children.ts";

/** Declares the built-in names that a unit uses, but for `getContext`. `hasPage` says that its page is a variable. */
export function declareBuiltIns({ generator, unit: { builtIns } }: Body, hasPage: boolean): string {
  const { module, out } = generator;
  const needsPage = builtIns.has("i18n") || builtIns.has("scopedCss");
  const page = hasPage || needsPage ? module.name("page") : `${out}.page`;
  const translator = (): string => module.import("translator", "virtual:tidos/i18n", "translator");
  return [
    needsPage && !hasPage ? `const ${page} = ${out}.page;\n` : "",
    builtIns.has("page") ? `const page = ${page};\n` : "",
    builtIns.has("i18n") ? `const i18n = ${translator()}(${page});\n` : "",
    builtIns.has("uniqueId") ? `const uniqueId = ${module.helper("idSource")}(${out});\n` : "",
  ].join("");
}

/** The markup of a unit that any file may render, and that so has to say whether it is HTML, XML or plain text. */
export function generateInOwnSyntax(body: Body, nodes: LoweredNode[], context: EmitContext): void {
  const generateAll = (inner: Body): void => generateChildren(inner, nodes, context);
  if (body.isPlainText) return body.callHelper(0, "plainText", body.closure(generateAll));
  body.callHelper(0, "expectHtml");
  if (!body.generator.analysis.isXml) return generateAll(body);
  const hasDeclaration = nodes.some((node) => node.type === "Comment" && /^<\?xml\s/.test(node.value));
  body.callHelper(0, "xml", body.closure(generateAll), String(hasDeclaration));
}
