// Choosing fragments by name. The work is in `fragments.ts`, which only a file that has a `{#fragment}` brings along.
import { fragmentsBrand } from "../brands.ts";
import { unknownFragment } from "../errors.ts";
import type { Printer } from "../values/printer.ts";
import type { Renderable } from "./types.ts";

export interface HasOnly {
  [fragmentsBrand]?: {
    names: readonly string[];
    /** `chosen` has indexes into `names`. */
    print(out: Printer, props: object, chosen: readonly number[]): void;
  };
}

/** `~fragments` is a type only: the names of a `.tidos` file's fragments, which ride on what it returns. */
export type HasFragments<Name> = (...parameters: never) => { "~fragments"?: readonly Name[] } | Renderable;

/** A literal must be one of the component's names. A plain `string` is checked when it renders. */
export type FragmentName<Name extends string, Given extends string> =
  Given extends NoInfer<Name> ? Given : string extends Given ? Given : NoInfer<Name>;

/** Prints these fragments of `content`, and nothing else of it. `out` must be at the start of a scope. */
export function printOnly(out: Printer, content: unknown, props: object, only: readonly unknown[]): void {
  const fragments = (content as HasOnly)[fragmentsBrand];
  const names = fragments?.names ?? [];
  for (const name of only) if (!names.includes(name as string)) throw unknownFragment(name, names);
  fragments?.print(
    out,
    props,
    only.map((name) => names.indexOf(name as string)),
  );
}
