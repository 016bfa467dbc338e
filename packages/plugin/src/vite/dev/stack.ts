import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import type { ViteDevServer } from "vite";
import { fileOf } from "../../shared/ids.ts";
import { isFile } from "../../shared/paths.ts";

/** The line and the column count from 1. */
export interface Call {
  file: string;
  line: number;
  column: number;
}

const stackLine = /^\s*at (?:async )?(?:[^(]* \()?(.+?):(\d+):(\d+)\)?$/;

/** Vite's module runner turns on Node's source maps, so its stacks are mapped already. Those of `ssrLoadModule` are not. */
export function mapStack(server: ViteDevServer, stack: string): string {
  return process.sourceMapsEnabled ? stack : server.ssrRewriteStacktrace(stack);
}

/** The calls that stand in a file, the innermost first. */
export function callsIn(stack: string): Call[] {
  return stack.split("\n").flatMap((text) => {
    const [, path = "", line, column] = stackLine.exec(text) ?? [];
    const file = path.startsWith("file:") ? fileURLToPath(path) : fileOf(path);
    return isAbsolute(file) && isFile(file) ? [{ file, line: Number(line), column: Number(column) }] : [];
  });
}
