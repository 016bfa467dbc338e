import { decodeHTML, decodeHTMLStrict } from "entities/decode";
import { escape, inAttribute, inText } from "#runtime/facts";
import type { Expression, Text } from "../nodes.ts";
import type { Body, EmitContext } from "./body.ts";
import { js } from "./js.ts";

/** Spells a text's entities out, but for those of `&`, `<` and `>`. */
const normalize = (markup: string): string => escape(decodeHTML(markup), inText);

/** What comes next must not complete a tag or an entity that the text leaves open. */
function escapeOpenEnd(markup: string): string {
  if (markup.endsWith("<")) return `${markup.slice(0, -1)}&lt;`;
  const start = markup.lastIndexOf("&");
  if (start < 0 || !/^&#?[a-z\d]*$/i.test(markup.slice(start))) return markup;
  return markup.slice(0, start) + normalize(markup.slice(start));
}

/** Literal text as XML has it: with no bare `&` or `<`, and none of the entities that only HTML knows. */
export function xmlLiteral(markup: string): string {
  return markup.replace(/<|&(?:#\d+;|#x[\da-f]+;|[\p{L}_:][\p{L}\p{N}_:.-]*;)?/giu, (found) => {
    if (found.length === 1) return escape(found, inText);
    const character = /^&(#|(amp|lt|gt|quot|apos);)/.test(found) ? found : decodeHTMLStrict(found);
    return character === found ? found : escape(character, inAttribute);
  });
}

/** `isBeforeTag` says that a tag is sure to follow. */
export function generateText(body: Body, { value, verbatim }: Text, context: EmitContext, isBeforeTag: boolean): void {
  if (verbatim) return body.markup(value);
  // A value before the text may end in the rest of `]]>`.
  if (body.generator.analysis.isXml) return body.markup(xmlLiteral(value).replace(/(?<=\]\]|^\]?)>/g, "&gt;"));
  if (context.inOption && value.includes("&")) value = normalize(value);
  if (context.textOnly && !isBeforeTag) value = value.replaceAll("<", "&lt;");
  body.markup(isBeforeTag ? value : escapeOpenEnd(value));
}

export function generateExpression(body: Body, { start, expression, raw }: Expression, context: EmitContext): void {
  const { generator } = body;
  const code = generator.code(expression);
  const value = raw ? generator.call("unescaped", code) : code;
  if (context.textOnly) body.callHelper(start, "textOnly", value);
  else body.write(start, "text", value);
}

/** Evaluates each value once, into a variable that stands for it in all that `generate` generates. */
export function withValuesEvaluated(body: Body, values: Expression[], generate: () => void): void {
  const { generator } = body;
  // The values of a template are variables already.
  const codes = values.map(({ expression }) => expression).filter((code) => !generator.interpolations.has(code));
  for (const code of codes) {
    const name = generator.module.unique("value");
    body.line(js`const ${name} = ${generator.code(code)};`);
    generator.interpolations.set(code, name);
  }
  generate();
  for (const code of codes) generator.interpolations.delete(code);
}
