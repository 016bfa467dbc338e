import { analyze, type CompileOptions } from "./analyze/index.ts";
import { type CompileResult, generate } from "./generate/index.ts";

/**
 * Compiles a component to plain JavaScript. A mistake in the source is a `CompileError`.
 *
 * @example
 * const { code, css } = compile("<h1>{props.title}</h1>", { filename: "Title.tidos" });
 */
export function compile(source: string, options: CompileOptions): CompileResult {
  if (typeof source !== "string") throw new TypeError("compile() takes the source as a string.");
  if (typeof options?.filename !== "string")
    throw new TypeError('compile() needs a filename: compile(source, { filename: "Card.tidos" }).');
  const { code, map, css, warnings } = generate(analyze(source, options));
  return { code, map, css, warnings };
}
