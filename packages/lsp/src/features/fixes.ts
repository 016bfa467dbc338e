// The edits that answer one of the compiler's diagnostics.
import type { DocumentSymbol, TextEdit } from "vscode-languageserver";
import { compileComponent } from "#check";
import type { ComponentFile } from "../document/component-file.ts";
import { placeAt } from "../document/place.ts";
import type { Style } from "../document/styles.ts";
import { touches } from "../document/tree.ts";
import type { Finding } from "./findings.ts";
import { styleSymbols } from "./styles.ts";
import { pairedNames } from "./tags.ts";

export interface Remedy {
  title: string;
  edits: TextEdit[];
}

export function applyFix(file: ComponentFile, { span, code, fix }: Finding): Remedy[] {
  if (!fix) return [];
  if ("insert" in fix) {
    const offset = fix.at === "error" ? span.start : file.text.length;
    return [{ title: `Add ${fix.insert}`, edits: [file.insert(offset, fix.insert)] }];
  }
  const { found = file.slice(span), write } = fix;
  const index = file.slice(span).toLowerCase().indexOf(found.toLowerCase());
  // The word may be spelt with an escape or an entity.
  if (index < 0) return [];
  const start = span.start + index;
  const place = placeAt(file, start);
  const isElementName = code === "unknown-element" && place.kind === "tag-name";
  const ranges = isElementName ? pairedNames(file, place.tag) : [file.rangeOf({ start, end: start + found.length })];
  const title = write ? `Change ${found} to ${write}` : `Remove ${found}`;
  return [{ title, edits: ranges.map((range) => ({ range, newText: write })) }];
}

/** A comment that silences a warning, on a line of its own if what it stands before starts one. */
export function ignore(file: ComponentFile, { span, code, isWarning }: Finding): Remedy[] {
  if (!isWarning) return [];
  const style = file.styles.find((each) => each.element && touches(each, span.start));
  const comment = style ? `/* tidos-ignore ${code} */` : `{/* tidos-ignore ${code} */}`;
  const count = (text: string): number => {
    const { errors, warnings } = compileComponent(() => text, file.filename);
    return errors.length > 0 ? Infinity : warnings.filter((each) => each.code === code).length;
  };
  const before = count(file.text);
  for (const start of style ? placesInStyle(file, style, span.start) : placesInMarkup(file, span.start)) {
    const indent = file.text.slice(lineStart(file, start), start);
    const inserted = comment + (indent.trim() === "" ? file.lineBreak + indent : "");
    // A comment does not reach every warning from every place, so the compiler is asked.
    if (count(file.text.slice(0, start) + inserted + file.text.slice(start)) < before) {
      return [{ title: `Ignore ${code} here`, edits: [file.insert(start, inserted)] }];
    }
  }
  return [];
}

function lineStart({ document }: ComponentFile, offset: number): number {
  return offset - document.positionAt(offset).character;
}

function skipSpace({ text }: ComponentFile, offset: number): number {
  return offset + Math.max(0, text.slice(offset).search(/\S/));
}

/** The start of each node around `offset`, from the innermost. */
function placesInMarkup(file: ComponentFile, offset: number): number[] {
  const around = file.tree.all.filter(({ start, end }) => start <= offset && offset < end);
  return around.map(({ start }) => skipSpace(file, start)).reverse();
}

/** The start of the line, and then of each rule around `offset`, from the innermost. */
function placesInStyle(file: ComponentFile, style: Style, offset: number): number[] {
  const rulesIn = (symbols: DocumentSymbol[]): number[] =>
    symbols.flatMap(({ range, children = [] }) =>
      touches(file.spanOf(range), offset) ? [...rulesIn(children), file.spanOf(range).start] : rulesIn(children),
    );
  return [skipSpace(file, Math.max(style.start, lineStart(file, offset))), ...rulesIn(styleSymbols(style))];
}
