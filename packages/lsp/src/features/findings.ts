// What the compiler finds in an open file, at the levels that its project sets.
import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic } from "vscode-languageserver";
import { compileComponent } from "#check";
import { type Diagnostic, readIgnores, SourceFile, type Span, warningLevel } from "#compiler";
import { checkUses } from "#i18n";
import type { ComponentFile } from "../document/component-file.ts";
import type { OpenFile } from "../workspace.ts";

export interface Finding extends Diagnostic {
  span: Span;
  /** A warning can be silenced, also one that the project has made an error. */
  isWarning: boolean;
  severity: DiagnosticSeverity;
}

/** `typeWarnings` are those that only TypeScript could find. */
export async function findProblems({ file, project }: OpenFile, typeWarnings: Diagnostic[] = []): Promise<Finding[]> {
  const settings = await project?.settingsFor(file.filename);
  const { errors, warnings, dependencies } = compileComponent(() => file.text, file.filename);
  const wrongMessages = settings && dependencies ? checkUses(settings.catalog, dependencies) : [];
  const source = new SourceFile(file.filename, file.text);
  const finding = (diagnostic: Diagnostic, isWarning: boolean, level: string): Finding => ({
    ...diagnostic,
    span: spanOf(source, diagnostic),
    isWarning,
    severity: level === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
  });
  const shownTypeWarnings = typeWarnings.filter((warning) => dependencies && !readIgnores(dependencies)(warning));
  return [
    ...[...errors, ...wrongMessages].map((error) => finding(error, false, "error")),
    ...[...warnings, ...shownTypeWarnings].flatMap((warning) => {
      const level = warningLevel(warning, settings?.folder ?? "", settings?.levels);
      return level === "off" ? [] : finding(warning, true, level);
    }),
  ];
}

/** The compiler reads CRLF as one character, so only the line, the column and the length of its span can be used. */
function spanOf(source: SourceFile, { line, column, span }: Diagnostic): Span {
  const start = source.offsetAt({ line: line - 1, column: column - 1 });
  let end = start;
  for (let left = span!.end - span!.start; left > 0; left--) end += source.text.startsWith("\r\n", end) ? 2 : 1;
  return { start, end };
}

export function toEditor(file: ComponentFile, { span, severity, code, message }: Finding): EditorDiagnostic {
  // Where the compiler points between two characters, the word that follows is underlined.
  const word = /^.?[\p{L}\d_$.:-]*/u.exec(file.text.slice(span.start, span.start + 100))![0];
  const end = span.end > span.start ? span.end : span.start + word.length;
  return { range: file.rangeOf({ start: span.start, end }), severity, code, source: "tidos", message };
}
