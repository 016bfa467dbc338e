// Compiles sources and runs them in this process, against the runtime's source.
import { posix } from "node:path";
import { transformSync } from "oxc-transform";
import { moduleRunnerTransform } from "vite";
import * as tidos from "#runtime";
import * as internal from "#runtime/internal";
import * as jsxRuntime from "../../runtime/src/jsx-runtime.ts";
import {
  analyzeFile,
  analyzeTemplates,
  generateFile,
  generateTemplates,
  scopeClass,
  scopeStylesheet,
  SourceFile,
} from "../src/index.ts";

/** Sources by path. The first is the entry. A string alone is `main.tidos`. */
export type Files = string | Record<string, string>;

const AsyncFunction = (async () => {}).constructor as any;

function toJavaScript(filename: string, source: string, { host, ...options }: any) {
  if (filename.endsWith(".tidos")) {
    return generateFile(analyzeFile(source, { filename, ...options }), {
      importStylesheet: ({ path }) => path,
      ...host,
    }).code;
  }
  const templates = analyzeTemplates(source, { filename });
  return transformSync(filename, templates ? generateTemplates(templates).code : source, {
    jsx: { importSource: "tidos" },
  }).code;
}

function stylesheet(filename: string, css: string) {
  const id = scopeClass(filename);
  const block = { css, global: false, source: new SourceFile(filename, css), start: 0 };
  const scoped = scopeStylesheet(block, { className: id });
  return internal.style({ id, css: scoped.css, layerStatements: scoped.layerStatements });
}

/** The exports of the entry. `options` go to the compiler, and `options.host` adds to its host. */
export async function load(files: Files, options = {}): Promise<any> {
  const sources = typeof files === "string" ? { "main.tidos": files } : files;
  const modules = new Map<string, object>([
    ["tidos", tidos],
    ["tidos/internal", internal],
    ["tidos/jsx-runtime", jsxRuntime],
  ]);

  async function evaluate(path: string) {
    if (modules.has(path)) return modules.get(path);
    const source = sources[path];
    if (source === undefined) throw new Error(`No source for ${path}`);
    if (path.endsWith(".css")) return { default: stylesheet(path, source) };
    const exports = {};
    modules.set(path, exports);
    const javaScript = toJavaScript(path, source, options);
    const { code } = (await moduleRunnerTransform(javaScript, null, path, javaScript))!;
    const importFrom = (from: string) => evaluate(from.startsWith(".") ? posix.join(posix.dirname(path), from) : from);
    const exportName = (name: string, get: () => unknown) =>
      Object.defineProperty(exports, name, { enumerable: true, get });
    const names = [
      "__vite_ssr_exports__",
      "__vite_ssr_import__",
      "__vite_ssr_dynamic_import__",
      "__vite_ssr_exportName__",
    ];
    await new AsyncFunction(...names, `"use strict";${code}`)(exports, importFrom, importFrom, exportName);
    return exports;
  }

  return evaluate(Object.keys(sources)[0]!);
}

/** The entry's page, when all its async work is done. */
export async function renderPage(files: Files, props: object = {}, options: tidos.PageOptions = {}) {
  return tidos.page((await load(files)).default, props, options).ready();
}

/** The entry as a fragment. */
export async function render(files: Files, props: object = {}, options: tidos.PageOptions = {}) {
  return tidos.viewAsync((await load(files)).default, props, options);
}
