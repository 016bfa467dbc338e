import type { WarningLevels } from "#compiler";
import type { TranslationOptions } from "#i18n";
import { checkTranslationOptions } from "./translation-option.ts";
import { checkWarningOption } from "./warning-option.ts";

/** Globs, relative to the project's root, or regular expressions. */
export type Filter = string | RegExp | readonly (string | RegExp)[];

/** The options of `tidos/rollup`. */
export interface RollupOptions {
  /** Compile only these components and `` html`…` `` templates. By default, all of them. */
  include?: Filter;
  /** Leave these files alone. */
  exclude?: Filter;
  /** Wraps scoped CSS in this `@layer`. With Tailwind's own `"components"`, its utilities win. */
  cssLayer?: string;
  /** Turns translation on. */
  i18n?: TranslationOptions;
  /** Turns a warning off, or into an error, by its code: `{ "missing-alt": "error" }`. `tidos check` reads it too. */
  warnings?: WarningLevels;
}

/** The options of `tidos/vite`. */
export interface Options extends RollupOptions {
  /** A module whose default export has `fetch(request)`, for Vite to serve, build and preview. */
  server?: string;
  /** Where a build puts the files for the browser. By default, `client` under `build.outDir`. */
  clientDir?: string;
  /**
   * `"inline"`, the default, sends each component's CSS with its markup. `"linked"` builds one stylesheet that every
   * document links, so that fragments and boosted pages need bring none.
   */
  styles?: "inline" | "linked";
}

const textOptions = ["cssLayer", "server", "clientDir"] as const;
const names = ["include", "exclude", "i18n", "warnings", ...textOptions, "styles"];
const layerName = /^(?!-?\d)[-\w\P{ASCII}]+(?:\.(?!-?\d)[-\w\P{ASCII}]+)*$/u;

/** Config files are often not type-checked, so a misspelt option would be silently ignored. */
export function checkOptions(options: Options): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError('tidos() takes an object of options, such as tidos({ server: "src/server.ts" }).');
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown) throw new TypeError(`tidos() has no option "${unknown}". Its options are ${names.join(", ")}.`);
  for (const name of textOptions) {
    const value = options[name];
    if (value !== undefined && (typeof value !== "string" || value === "")) {
      throw new TypeError(`The option "${name}" of tidos() must be a string that is not empty.`);
    }
  }
  if (options.styles !== undefined && options.styles !== "inline" && options.styles !== "linked") {
    throw new TypeError('The option "styles" of tidos() must be "inline" or "linked".');
  }
  checkTranslationOptions(options.i18n);
  checkWarningOption(options.warnings);
  if (options.cssLayer !== undefined && !layerName.test(options.cssLayer)) {
    throw new TypeError(`The option "cssLayer" must name a layer, such as "components", not "${options.cssLayer}".`);
  }
}

/** With `plugins: [tidos]`, a bundler treats the function as a plugin with no hooks. This adds one that throws. */
export function refuseUncalled(plugin: object, firstHook: string): void {
  Object.defineProperty(plugin, firstHook, {
    value(): never {
      throw new TypeError("The plugin must be called: write plugins: [tidos()].");
    },
  });
}
