import { transformSync } from "oxc-transform";
import { invalidTypeScript } from "../diagnostics/script.ts";
import type { SourceFile } from "../source-file.ts";
import { type Layout, originOf } from "./js.ts";

/** Strips the types from a whole module, and formats it. oxc has to see all of it, to tell which imports are used. */
export function stripTypes(layout: Layout, source: SourceFile, sourcemap: boolean): { code: string; mappings: string } {
  const { code, map, errors } = transformSync("component.ts", layout.code, { sourceType: "module", sourcemap });
  const error = errors.find(({ severity }) => severity === "Error");
  if (error) {
    // oxc counts in bytes.
    const before = new TextEncoder().encode(layout.code).subarray(0, error.labels.at(-1)?.start ?? 0);
    const origin = originOf(layout, new TextDecoder().decode(before).length) ?? 0;
    source.fail(invalidTypeScript(error.message.replace(/\.$/, ""), error.helpMessage ?? undefined), origin);
  }
  return { code, mappings: map?.mappings ?? "" };
}
