import { decodeHTML } from "entities/decode";
import { escape, inText } from "../../../runtime/src/facts.ts";
import type { Expression, Text } from "../nodes.ts";
import type { Body, Place } from "./body.ts";

/** Spells a text's entities out, but for those of `&`, `<` and `>`. */
const normalize = (markup: string): string => escape(decodeHTML(markup), inText);

/** What comes next must not complete a tag or an entity that the text leaves open. */
function sealEnd(markup: string): string {
  if (markup.endsWith("<")) return `${markup.slice(0, -1)}&lt;`;
  const start = markup.lastIndexOf("&");
  if (start < 0 || !/^&#?[a-z\d]*$/i.test(markup.slice(start))) return markup;
  return markup.slice(0, start) + normalize(markup.slice(start));
}

/** `isSealed` says that a tag is sure to follow. */
export function generateText(body: Body, { value, verbatim }: Text, place: Place, isSealed: boolean): void {
  if (verbatim) return body.markup(value);
  if (place.inOption && value.includes("&")) value = normalize(value);
  if (place.textOnly && !isSealed) value = value.replaceAll("<", "&lt;");
  body.markup(isSealed ? value : sealEnd(value));
}

export function generateExpression(body: Body, { start, expression, raw }: Expression, place: Place): void {
  const { generator } = body;
  const code = generator.code(expression);
  const value = raw ? generator.call("unescaped", code) : code;
  if (place.textOnly) body.help(start, "textOnly", value);
  else body.write(start, "text", value);
}
