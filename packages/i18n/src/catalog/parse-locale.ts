import { readFileSync } from "node:fs";
import { basename } from "node:path";
import * as fluent from "@fluent/syntax";
import { CompileError, decodeSource, type Diagnostic, SourceFile, type Span } from "#compiler";
import { duplicateMessage, invalidFluent } from "../diagnostics.ts";
import type { Tag } from "../runtime/tags.ts";
import { referencesIn } from "./references.ts";
import { describeStrayCharacter } from "./stray-character.ts";
import type { Entry, Locale, Report } from "./types.ts";

/** Reads one locale's files. What is wrong in them goes to `report`, and the rest is kept. */
export function parseLocale(tag: Tag, files: string[], report: Report): Locale {
  const entries = new Map<string, Entry>();
  const places = new Map<string, string>();
  const texts: string[] = [];

  function isFirst(key: string, source: SourceFile, span: Span): boolean {
    const first = places.get(key);
    if (first) report.warnings.push(source.diagnose(duplicateMessage(key, first), span));
    else places.set(key, `${basename(source.filename)}:${source.positionAt(span.start).line + 1}`);
    return !first;
  }

  function add(key: string, source: SourceFile, { start, end }: Span, pattern: fluent.Pattern): void {
    entries.set(key, { key, source, start, end, references: referencesIn(pattern) });
  }

  for (const source of files.flatMap((file) => readSource(file, report))) {
    for (const node of fluent.parse(source.text, { withSpans: true }).body) {
      if (node instanceof fluent.Junk) {
        report.errors.push(...node.annotations.map((annotation) => syntaxError(source, node, annotation)));
      } else if (node instanceof fluent.Message || node instanceof fluent.Term) {
        const id = (node instanceof fluent.Term ? "-" : "") + node.id.name;
        const { end } = node.id.span!;
        const name = { start: end - id.length, end };
        if (!isFirst(id, source, name)) continue;
        if (node.value) add(id, source, name, node.value);
        // Fluent keeps the first of two messages, but the last of two attributes.
        for (const attribute of node.attributes.toReversed()) {
          const key = `${id}.${attribute.id.name}`;
          if (isFirst(key, source, attribute.id.span!)) add(key, source, attribute.id.span!, attribute.value);
        }
        texts.push(source.text.slice(name.start, node.span!.end));
      }
    }
  }
  return { tag, entries, text: texts.join("\n") };
}

/** Fluent's codes for a message and for a term with no value. */
const noValue = ["E0005", "E0006"];

function syntaxError(source: SourceFile, junk: fluent.Junk, { code, message, span }: fluent.Annotation): Diagnostic {
  const { start } = junk.span!;
  // An unclosed brace is noticed only where the next entry starts, which is not the line to fix.
  const offset = Math.min(span!.start, start + junk.content.trimEnd().length);
  // A value that is indented with anything but spaces is not seen as one.
  const suspect = noValue.includes(code) ? start + junk.content.indexOf("\n") + 1 : offset;
  const stray = describeStrayCharacter(source.text.charAt(suspect));
  return source.diagnose(invalidFluent(message, stray), stray ? suspect : offset);
}

function readSource(file: string, report: Report): SourceFile[] {
  try {
    return [new SourceFile(file, decodeSource(readFileSync(file), file))];
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { code, message, filename, line, column, frame } = error;
    report.errors.push({ code, message, filename, line, column, frame });
    return [];
  }
}
