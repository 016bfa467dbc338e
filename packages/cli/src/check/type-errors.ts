import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { API, Diagnostic as TypeScriptDiagnostic } from "typescript/async";
import type { Diagnostic, SourceFile } from "#compiler";
import { findMarkupRoles, type MarkupRole, mayHaveSlotAttribute, ownFile, reword, slotWarning } from "#check";
import { UsageError } from "../usage-error.ts";
import type { Overlay } from "./overlay.ts";
import { readSource } from "./read-source.ts";

export interface TypeCheck {
  /** The project's own source files, without its dependencies. */
  files: string[];
  errors: Diagnostic[];
  warnings: Diagnostic[];
}

const errorCategory = 1;
const lastOverloadCode = 2770;
const mapperFailures = [18070, 18099];

/** Errors about `rootDir` and `composite`, which only our virtual files cause. */
const aboutLayout = [6059, 6307];

export async function checkTypes(api: API, { configFile, files: contents, symlinks }: Overlay): Promise<TypeCheck> {
  const fileSystem = { kind: "layer", files: contents, symlinks } as const;
  const snapshot = await api.createSnapshot({ openProjects: [configFile], fileSystem });
  const { program } = snapshot.getConfiguredProject(configFile)!;
  const ownFolder = ownFile("../../");
  const files = (await program.getSourceFileNames()).filter(
    (name) =>
      !/(^|\/)node_modules\//.test(posix.relative(posix.dirname(configFile), name)) &&
      !name.startsWith(ownFolder) &&
      !(name in contents),
  );

  // `tsc` stops at the first of these that has an error, and so would let one broken file hide all others.
  const found = [
    ...(await program.getConfigFileParsingDiagnostics()),
    ...(await program.getProgramDiagnostics()),
    ...(await program.getGlobalDiagnostics()),
    ...(await program.getSyntacticDiagnostics(files)),
    ...(await program.getSemanticDiagnostics(files)),
  ].filter(({ category, code }) => category === errorCategory && !aboutLayout.includes(code));

  // If the mapper failed, TypeScript treats each component as empty, and its other errors would mislead.
  const failure = found.find(({ code }) => mapperFailures.includes(code));
  if (failure) throw new UsageError(`TypeScript could not read the .tidos files. Try again.\n${fullText(failure)}`);

  const sources = new Map<string, { source: SourceFile; roles: ReadonlyMap<number, MarkupRole> }>();
  const errors = found.map((diagnostic) => {
    const { pos: start, end } = diagnostic;
    const fileName = diagnostic.fileName && writtenFile(diagnostic.fileName);
    const code = `${diagnostic.source || "TS"}${diagnostic.code}`;
    const message = fullText(withoutOverloads(diagnostic));
    if (!fileName || fileName in contents) return { code, message, filename: "", line: 0, column: 0, frame: "" };
    if (!sources.has(fileName)) {
      const source = readSource(fileName);
      sources.set(fileName, { source, roles: findMarkupRoles(source) });
    }
    const { source, roles } = sources.get(fileName)!;
    const worded = fileName.endsWith(".tidos")
      ? reword(message, source.text, { start, end }, roles.get(start))
      : message;
    return source.diagnose({ code, message: worded }, { start, end });
  });

  const components = files.filter((name) => name.endsWith(".tidos") && mayHaveSlotAttribute(readSource(name).text));
  const suggestions = components.length > 0 ? await program.getSuggestionDiagnostics(components) : [];
  const warnings = suggestions.flatMap(
    ({ fileName, text, pos: start, end }) => slotWarning(readSource(fileName!), text, { start, end }) ?? [],
  );
  return { files: [...new Set(files.map(writtenFile))], errors, warnings };
}

/** TypeScript names the module of a component's own script after the component, as `Card.tidos.0.ts`. */
function writtenFile(name: string): string {
  const component = name.replace(/(?<=\.tidos)\.\d+\.ts$/, "");
  return component === name || existsSync(name) ? name : component;
}

/** `page` and `view` have overloads, and TypeScript would say so twice before it names the wrong prop. */
function withoutOverloads(diagnostic: TypeScriptDiagnostic): TypeScriptDiagnostic {
  const [lastOverload] = diagnostic.messageChain ?? [];
  let cause = lastOverload?.code === lastOverloadCode ? lastOverload.messageChain?.[0] : undefined;
  if (cause?.text.includes("'NeedsNoProps<")) while (cause.messageChain?.[0]) cause = cause.messageChain[0];
  return cause ?? diagnostic;
}

function fullText({ text, messageChain = [] }: TypeScriptDiagnostic): string {
  return [text, ...messageChain.map((next) => fullText(next).replace(/^/gm, "  "))].join("\n");
}
