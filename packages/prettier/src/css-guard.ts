// Prettier's CSS parser is not a browser's. It misreads an escaped space, `-->` or `//`, and then prints broken CSS.
import type { Doc } from "prettier";
import { printer } from "prettier/doc";
import { compile, CompileError } from "#compiler";

function compiles(css: string, isGlobal: boolean): boolean {
  try {
    compile(`<style${isGlobal ? " global" : ""}>${css}</style>`, { filename: "style.tidos" });
    return true;
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
}

/** CSS that the compiler refuses in both forms may be meant for PostCSS, so it does not count as broken. */
export function breaksCss(written: string, formatted: Doc, isGlobal: boolean): boolean {
  const text = printer.printDocToString(formatted, { printWidth: Infinity, tabWidth: 2 }).formatted;
  return !compiles(text, isGlobal) && compiles(written, isGlobal);
}
