import { writeSync } from "node:fs";
import type { RollupLog } from "rollup";

const stderr = 2;

/** Node prints neither the place nor the frame of a problem unless they are in its text. */
function describe({ message, loc, frame }: RollupLog): string {
  return [loc ? `${loc.file}:${loc.line}:${loc.column}: ${message}` : message, frame].filter(Boolean).join("\n");
}

/** Written at once: what the hooks' thread gives to `console` is lost if the script ends first. */
export function printWarning(log: RollupLog): void {
  if (!isSilenced()) writeSync(stderr, `tidos: ${describe(log)}\n`);
}

function isSilenced(): boolean {
  const flags = [...process.execArgv, ...(process.env.NODE_OPTIONS ?? "").split(/\s+/)];
  return flags.includes("--no-warnings") || process.env.NODE_NO_WARNINGS === "1";
}

/** An error with the problem's `code`, and none of the compiler's own stack. */
export function toError(log: RollupLog): Error {
  const error = Object.assign(new Error(describe(log)), { code: log.code });
  const place = log.loc && `\n    at ${log.loc.file}:${log.loc.line}:${log.loc.column}`;
  error.stack = `Error: ${error.message}${place ?? ""}`;
  return error;
}
