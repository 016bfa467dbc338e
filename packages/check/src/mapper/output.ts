import { type Diagnostic, SourceFile } from "#compiler";
import type { Mapping, VirtualCode, VirtualComponent } from "../virtual/index.ts";

interface MappedOutput {
  text: string;
  extension: ".ts";
  mappings: number[][];
  diagnosticDirectives: { unusedExpectDirectiveDiagnostics: []; directives: number[][] };
}

/** The result of `transform`, as in `typescript/schemas/contentmapper.schema.json`. */
export interface Output extends MappedOutput {
  supplemental: MappedOutput[];
  diagnostics: { messageText: string; start: number; length: number; code: number }[];
}

const [verbatim, atom, alias] = [0, 1, 2];
const [completion, definition, formatting, allFeatures] = [4, 8, 2048, 2 ** 20 - 1];
const ignore = 0;
// The protocol has no severities. But the language server shows the codes of its own style checks as warnings, whoever
// raised them, and this is the one for an unused label.
const [errorCode, warningCode] = [1, 7028];

// The virtual text's layout is not the file's, so TypeScript must not format one by the other.
const segmentKinds: Record<Mapping["kind"], [kind: number, features: number]> = {
  copy: [verbatim, allFeatures - formatting],
  name: [alias, allFeatures - formatting - completion],
  echo: [alias, 0],
  anchor: [atom, 0],
  key: [verbatim, allFeatures - formatting - completion],
  completion: [verbatim, completion],
  file: [atom, definition],
};

function mapped({ text, mappings, muted }: VirtualCode): MappedOutput {
  return {
    text,
    extension: ".ts",
    mappings: mappings.map(({ virtual, source, kind }) => [
      virtual.start,
      virtual.end - virtual.start,
      source.start,
      source.end - source.start,
      ...segmentKinds[kind],
    ]),
    diagnosticDirectives: {
      unusedExpectDirectiveDiagnostics: [],
      directives: muted.map(({ start, end }) => [0, 0, start, end, ignore]),
    },
  };
}

export function toOutput(source: string, code: VirtualComponent, errors: Diagnostic[], warnings: Diagnostic[]): Output {
  const file = new SourceFile("", source);
  return {
    ...mapped(code),
    supplemental: code.scripts.map(mapped),
    diagnostics: [...errors, ...warnings].map(({ code, message, line, column }, index) => {
      const start = file.offsetAt({ line: line - 1, column: column - 1 });
      const length = /^.?[\w$.:-]*/u.exec(source.slice(start, start + 100))![0].length;
      // The protocol's codes are numbers, and the compiler's are words.
      return {
        messageText: `${message} (${code})`,
        start,
        length,
        code: index < errors.length ? errorCode : warningCode,
      };
    }),
  };
}
