import { relative } from "node:path";
import { styleText } from "node:util";
import { type Diagnostic, seeManual } from "#compiler";

export interface Finding extends Diagnostic {
  severity: "error" | "warning";
}

/** The findings in the order of their places, each once, where to read about them, and a line that counts them. */
export function formatReport(findings: Finding[], folder: string, fileCount: number): string {
  const sorted = findings.toSorted(
    (first, second) =>
      first.filename.localeCompare(second.filename, "en") || first.line - second.line || first.column - second.column,
  );
  const entries = new Map(sorted.map((finding) => [formatFinding(finding, folder), finding.severity]));
  const count = (severity: Finding["severity"]): string =>
    plural([...entries.values()].filter((each) => each === severity).length, severity);
  const ownCodes = [...new Set(sorted.map(({ code }) => code))].filter((code) => !/^TS\d+$/.test(code));
  return [
    ...entries.keys(),
    ...(ownCodes.length > 0 ? [seeManual(ownCodes)] : []),
    `Checked ${plural(fileCount, "file")}: ${count("error")}, ${count("warning")}.`,
  ].join("\n\n");
}

function formatFinding({ filename, line, column, severity, code, message, frame }: Finding, folder: string): string {
  const place = filename && `${paint("cyan", `${relative(folder, filename)}:${line}:${column}`)} - `;
  const label = paint(severity === "error" ? "red" : "yellow", severity);
  return `${place}${label} ${paint("gray", `${code}:`)} ${message}${frame && `\n\n${frame}`}`;
}

function paint(color: "cyan" | "red" | "yellow" | "gray", text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(color, text) : text;
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
