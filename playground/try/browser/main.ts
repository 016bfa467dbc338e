import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { SourceMap } from "tidos/compiler";
import type { Compiled, Problem } from "../messages.ts";
import { startEditor } from "./editor.ts";
import { byId } from "./elements.ts";
import { highlight } from "./highlight.ts";
import { addProblem, clearProblems } from "./problems.ts";
import { run } from "./result.ts";

let latest = new AbortController();

startEditor((text) => {
  latest.abort();
  const { signal } = (latest = new AbortController());
  setTimeout(() => signal.aborted || update(text, signal), 200);
});

async function update(text: string, signal: AbortSignal): Promise<void> {
  const { output, problems } = await compile(text);
  if (signal.aborted) return;
  clearProblems();
  problems.forEach(addProblem);
  if (!output) return;

  highlight(byId("javascript"), output.code.replaceAll("\t", "  "), "javascript");
  highlight(byId("css"), output.css.replace(/\}(?=[^}])/g, "}\n") || "/* No styles. */", "css");
  let html = "";
  run({ code: output.code, imports: output.imports }, signal, (report) => {
    if (report.type === "html") highlight(byId("html"), (html += report.html), "markup");
    if (report.type === "error") {
      const place = report.position && placeInSource(output.map, report.position);
      addProblem({ kind: "error", code: report.code, message: report.message, place });
    }
  });
}

async function compile(text: string): Promise<Compiled> {
  try {
    const response = await fetch("/try/compile", { method: "POST", body: text });
    if (!response.ok) throw new Error(await response.text());
    return await response.json();
  } catch (error) {
    return { problems: [{ kind: "error", code: "dev-server", message: (error as Error).message }] };
  }
}

function placeInSource(map: SourceMap, { line, column }: { line: number; column: number }): Problem["place"] {
  const found = originalPositionFor(new TraceMap(JSON.stringify(map)), { line, column: column - 1 });
  return found.line === null ? undefined : { line: found.line, column: found.column + 1 };
}
