// Most code in markup is `a`, `a.b` or `item, index`. Starting Babel costs far more than building those trees.
import type * as babel from "@babel/types";
import { names } from "../html/names.ts";
import type { SourceFile } from "../source-file.ts";

const path = /^ ?[a-z_$][\w$]*(?:\.[a-z_$][\w$]*){0,16} ?$/i;
const list = /^ [a-z_$][\w$]*(?:, ?[a-z_$][\w$]*)? ?$/i;
const word = /[\w$]+/g;

const reserved = names(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`,
);

/** Each word of `text`, which stands on one line from `start` on. */
function identifiers(source: SourceFile, text: string, start: number): babel.Identifier[] {
  const { line, column } = source.positionAt(start);
  const at = (offset: number): babel.SourceLocation["start"] => ({
    line: line + 1,
    column: column + offset,
    index: start + offset,
  });
  const found: babel.Identifier[] = [];
  for (let match = word.exec(text); match; match = word.exec(text)) {
    const name = match[0];
    const loc = { start: at(match.index), end: at(word.lastIndex), identifierName: name } as babel.SourceLocation;
    found.push({ type: "Identifier", start: loc.start.index, end: loc.end.index, loc, name });
  }
  return found;
}

/** The tree that Babel would give, if `text` is a name or a dotted name. */
export function plainPath(source: SourceFile, text: string, start: number): babel.Expression | undefined {
  if (!path.test(text)) return undefined;
  const [first, ...properties] = identifiers(source, text, start);
  if (reserved.has(first!.name)) return undefined;
  let object: babel.Expression = first!;
  for (const property of properties) {
    const loc = { start: first!.loc!.start, end: property.loc!.end } as babel.SourceLocation;
    object = {
      type: "MemberExpression",
      start: loc.start.index,
      end: loc.end.index,
      loc,
      object,
      computed: false,
      property,
    };
  }
  return object;
}

/** The parameters that Babel would give, if `text` is one name or two. */
export function plainBindings(source: SourceFile, text: string, start: number): babel.Identifier[] | undefined {
  if (!list.test(text)) return undefined;
  const found = identifiers(source, text, start);
  return found[0]!.name === found[1]?.name || found.some(({ name }) => reserved.has(name)) ? undefined : found;
}
