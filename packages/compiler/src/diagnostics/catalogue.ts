import * as browserScripts from "./browser-scripts.ts";
import * as css from "./css.ts";
import * as cssWarnings from "./css-warnings.ts";
import type { Definition } from "./define.ts";
import * as file from "./file.ts";
import * as habits from "./habits.ts";
import * as lint from "./lint.ts";
import * as markup from "./markup.ts";
import * as script from "./script.ts";
import * as snippets from "./snippets.ts";
import * as svg from "./svg.ts";
import * as syntax from "./syntax.ts";

/** Every error and warning of the compiler. */
export const catalogue: Definition[] = [
  file,
  syntax,
  script,
  snippets,
  markup,
  habits,
  browserScripts,
  lint,
  css,
  cssWarnings,
  svg,
].flatMap((topic) => Object.values<Definition>(topic));
