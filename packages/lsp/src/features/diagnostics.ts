import { setTimeout as delay } from "node:timers/promises";
import { type Connection, Diagnostic, type FullDocumentDiagnosticReport } from "vscode-languageserver";
import { findMarkupRoles, reword, slotWarning, withoutRepeats } from "#check";
import { SourceFile } from "#compiler";
import { askTypeScript, type OpenFile, type Workspace } from "../workspace.ts";
import { type Finding, findProblems, toEditor } from "./findings.ts";

/** In milliseconds: the pause in typing after which files are checked, and how long the compiler waits for TypeScript. */
const [pause, patience] = [200, 10_000];

/** TypeScript's codes for a mapper that has failed. It does not start that again. */
const mapperFailures = new Set<unknown>([18069, 18070, 18099]);

/** Checks the open components after each change, the changed one first: any of them may depend on it. */
export function publishDiagnostics(connection: Connection, workspace: Workspace): { stop(): void } {
  let timer: NodeJS.Timeout | undefined;
  let round = 0;
  let latest: string | undefined;

  async function checkAll(thisRound: number): Promise<void> {
    for (const uri of new Set([latest ?? "", ...workspace.documents.keys()])) {
      const open = round === thisRound ? workspace.get(uri) : undefined;
      if (!open) continue;
      const publish = (diagnostics: Diagnostic[]): void => {
        const { version } = open.file.document;
        if (workspace.documents.get(uri)?.getText() === open.file.text)
          void connection.sendDiagnostics({ uri, version, diagnostics });
      };
      await check(open, publish).catch((error) =>
        connection.console.error(`tidos cannot check ${uri}: ${error.stack}`),
      );
    }
  }

  function stop(): void {
    clearTimeout(timer);
    round++;
  }

  workspace.onChange = (uri) => {
    stop();
    latest = uri ?? latest;
    timer = setTimeout(checkAll, pause, round);
  };
  workspace.documents.onDidClose(({ document: { uri } }) => connection.sendDiagnostics({ uri, diagnostics: [] }));
  return { stop };
}

async function check(open: OpenFile, publish: (diagnostics: Diagnostic[]) => void): Promise<void> {
  const { file, project, showsTypes } = open;
  if (!showsTypes) return publish([]);
  const textDocument = { uri: file.document.uri };
  const asked = askTypeScript<FullDocumentDiagnosticReport>(open, "textDocument/diagnostic", { textDocument });
  const findings = await findProblems(open);
  const own = findings.map((finding) => toEditor(file, finding));
  // Two lists for each keystroke would make the type errors flicker, so these go ahead only if TypeScript is very slow.
  if (own.length > 0 && (await Promise.race([asked, delay(patience, "late")])) === "late") publish(own);
  const items = (await asked)?.items ?? [];
  const failure = items.find(({ code }) => mapperFailures.has(code));
  if (failure) return project?.typescript.giveUp(Diagnostic.getMessageString(failure));
  const source = new SourceFile(file.filename, file.text);
  const asWarning = items.map((item) =>
    slotWarning(source, Diagnostic.getMessageString(item), file.spanOf(item.range)),
  );
  const typeWarnings = asWarning.filter((warning) => warning !== undefined);
  const all = typeWarnings.length > 0 ? await findProblems(open, typeWarnings) : findings;
  const others = items.filter((_, index) => !asWarning[index]);
  publish([...all.map((finding) => toEditor(file, finding)), ...inMarkupTerms(open, source, others, findings)]);
}

/** TypeScript's diagnostics as `tidos check` words them, less those that repeat the compiler's. */
function inMarkupTerms({ file }: OpenFile, source: SourceFile, items: Diagnostic[], findings: Finding[]): Diagnostic[] {
  const roles = findMarkupRoles(source);
  const worded = items.map((item) => {
    const span = file.spanOf(item.range);
    const message = reword(Diagnostic.getMessageString(item), file.text, span, roles.get(span.start));
    return { ...source.diagnose({ code: `TS${item.code}`, message }, span), item: { ...item, message } };
  });
  const errors = findings.filter(({ isWarning }) => !isWarning);
  return withoutRepeats(worded, errors, () => source).map(({ item }) => item);
}
