import { CompileError, parse } from "#compiler";
import { type ModuleOptions, type VirtualComponent, writeModule } from "./module.ts";
import { unpatch } from "./patches.ts";
import { repair } from "./repair.ts";
import type { VirtualCode } from "./writer.ts";

export type { VirtualComponent };
export type { Mapping, VirtualCode } from "./writer.ts";

/** A component as TypeScript. Any text gives a valid module, so one broken file hides no error in another. */
export function toTypeScript(source: string, options: ModuleOptions): VirtualComponent {
  const { filename } = options;
  try {
    return writeModule(source, parse(source, { filename }), options);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
  }
  const repaired = repair(source, filename);
  const tree = { frontmatter: null, nodes: [], ...repaired?.tree, isPartial: true };
  const guessed = writeModule(repaired?.text ?? "", tree, options);
  // A repair is a guess, and so is any type error that follows from it.
  const asGuess = ({ text, mappings }: VirtualCode): VirtualCode => ({
    text,
    mappings: unpatch(mappings, repaired?.patches ?? []),
    muted: [{ start: 0, end: text.length }],
  });
  return { ...asGuess(guessed), scripts: guessed.scripts.map(asGuess) };
}
