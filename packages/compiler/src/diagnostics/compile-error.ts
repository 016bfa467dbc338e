import type { Span } from "../nodes.ts";
import type { Fix } from "./define.ts";

/** A compile error or warning at its place. */
export interface Diagnostic {
  /** Stable, in kebab case, such as `mismatched-end-tag`. */
  code: string;
  /** What is wrong and how to fix it. */
  message: string;
  filename: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  /** The lines around the place, with a caret under it. */
  frame: string;
  /** @internal What an editor underlines. */
  span?: Span;
  /** @internal */
  fix?: Fix;
}

/**
 * What `parse` and `compile` throw for a mistake in the source.
 *
 * @example
 * if (error instanceof CompileError) console.error(`${error.filename}:${error.line}: ${error.message}`);
 */
export class CompileError extends Error implements Diagnostic {
  override name = "CompileError";
  code: string;
  filename: string;
  line: number;
  column: number;
  frame: string;
  /** @internal */
  span?: Span;
  /** @internal */
  fix?: Fix;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.code = diagnostic.code;
    this.filename = diagnostic.filename;
    this.line = diagnostic.line;
    this.column = diagnostic.column;
    this.frame = diagnostic.frame;
    this.span = diagnostic.span;
    this.fix = diagnostic.fix;
  }
}
