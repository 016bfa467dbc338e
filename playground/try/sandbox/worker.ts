// Stands in for a server: it renders the edited component with the real runtime, and streams the response.
import * as tidos from "tidos";
import * as internal from "tidos/internal";
import type { Program, Report } from "../messages.ts";

const modules = new Map<string, object>([
  ["tidos", tidos],
  ["tidos/internal", internal],
]);
Object.assign(globalThis, { tidosModules: modules });

function report(message: Report): void {
  postMessage(message);
}

function reportError(error: unknown): void {
  if (!(error instanceof Error)) return report({ type: "error", code: "thrown", message: String(error) });
  const [, line, column] = /Example\.js:(\d+):(\d+)/.exec(error.stack ?? "") ?? [];
  const position = line ? { line: Number(line), column: Number(column) } : undefined;
  report({ type: "error", code: error.name, message: error.message, position });
}

function moduleUrl(code: string): string {
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;
}

/** Reports each import that cannot be met, since the browser's own error would name neither the module nor the line. */
function checkImports({ code, imports }: Program): boolean {
  const missing = imports.flatMap(({ name, start, taken }) => {
    const module = modules.get(name);
    if (!module)
      return { start, message: `This page runs one file, which can import "tidos" alone. It needs "${name}".` };
    const unknown = taken.filter((each) => !Object.hasOwn(module, each.name));
    return unknown.map((each) => ({ start: each.start, message: `"${name}" has no export named "${each.name}".` }));
  });
  for (const { start, message } of missing) {
    const lines = code.slice(0, start).split("\n");
    const position = { line: lines.length, column: lines.at(-1)!.length + 1 };
    report({ type: "error", code: "import", message, position });
  }
  return missing.length === 0;
}

/** A worker has no import map, so each import is pointed at a module that hands on what this bundle holds. */
function link({ code, imports }: Program): string {
  return imports.reduceRight((linked, { name, start, end }) => {
    const module = modules.get(name)!;
    const url = moduleUrl(`export const { ${Object.keys(module).join()} } = tidosModules.get("${name}");`);
    return linked.slice(0, start) + JSON.stringify(url) + linked.slice(end);
  }, code);
}

async function render(program: Program): Promise<void> {
  const module = await import(/* @vite-ignore */ moduleUrl(`${link(program)}\n//# sourceURL=Example.js`));
  const page = tidos.page(module.default as tidos.Component, {}, { maxBytes: 1_000_000, onError: reportError });
  const { body } = await page.toResponse();
  const sink = new WritableStream<string>({ write: (html) => report({ type: "html", html }) });
  await body?.pipeThrough(new TextDecoderStream()).pipeTo(sink);
}

addEventListener("message", async ({ data }) => {
  report({ type: "started" });
  if (checkImports(data)) await render(data).catch(reportError);
  report({ type: "done" });
});
