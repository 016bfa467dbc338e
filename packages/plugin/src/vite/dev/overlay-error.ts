import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inspect, stripVTControlCharacters } from "node:util";
import type { Rollup, ViteDevServer } from "vite";
import { decodeSource, SourceFile } from "#compiler";
import { fileOf } from "../../shared/ids.ts";
import { isWithin } from "../../shared/paths.ts";
import type { OverlayError } from "./browser/messages.ts";
import { callsIn, mapStack } from "./stack.ts";

type ErrorLocation = Pick<OverlayError, "id" | "loc" | "frame">;

/** Describes whatever was thrown for Vite's overlay, with its location in the user's own code. */
export function toOverlayError(server: ViteDevServer, thrown: unknown): OverlayError {
  if (!(thrown instanceof Error))
    return { message: `Something that is no Error was thrown: ${inspect(thrown)}`, stack: "" };
  const { message, loc, id, frame, plugin } = thrown as Rollup.RollupError;
  let stack = (thrown.stack ?? "")
    .split("\n")
    .filter((line) => /^\s*at /.test(line))
    .join("\n");
  if (!loc) stack = mapStack(server, stack);
  // Vite gives a Sass error the line that it has in a partial, and the name of the file that uses the partial.
  const partial = String((thrown as { span?: { url?: unknown } }).span?.url);
  const file = partial.startsWith("file:") ? fileURLToPath(partial) : fileOf(loc?.file ?? id ?? "");
  const location: ErrorLocation = file
    ? { id: file, loc: loc?.line ? { ...loc, file } : undefined, frame: stripVTControlCharacters(frame ?? "") }
    : locationInStack(stack, server.config.root);
  return { message: stripVTControlCharacters(message), stack, plugin, ...location };
}

function locationInStack(stack: string, root: string): ErrorLocation {
  const calls = callsIn(stack);
  const loc =
    calls.find(({ file }) => file.endsWith(".tidos")) ??
    calls.find(({ file }) => isWithin(root, file) && !file.includes("node_modules"));
  if (!loc) return {};
  const source = new SourceFile(loc.file, textOf(loc.file));
  const offset = source.offsetAt({ line: loc.line - 1, column: loc.column - 1 });
  return { id: loc.file, loc, frame: source.diagnose({ code: "", message: "" }, offset).frame };
}

function textOf(file: string): string {
  try {
    return decodeSource(readFileSync(file), file);
  } catch {
    // The file may have changed since it ran, and the error is of use without a frame.
    return "";
  }
}

export function describe({ message, id, loc, frame, stack }: OverlayError): string {
  const location = loc ? `${id}:${loc.line}:${loc.column}` : id;
  return [message, location, frame, stack].filter(Boolean).join("\n");
}
