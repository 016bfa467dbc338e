import { maxCodeDepth } from "../limits.ts";
import { codePoint } from "./code-point.ts";
import { defineError } from "./define.ts";

export const badEncoding = defineError(
  "bad-encoding",
  (found: string) =>
    `This file's encoding is not supported: it holds ${found}. Save it as UTF-8, or as UTF-16 with a byte-order mark.`,
);

export const sourceTooLarge = defineError(
  "source-too-large",
  () => "This file is larger than the limit of 8 MiB. Split it into components, or move its data to another file.",
);

export const nestingTooDeep = defineError("nesting-too-deep", (limit?: number) =>
  limit
    ? `This is nested deeper than the limit of ${limit} levels. Look for missing end tags, or split it up.`
    : `This TypeScript is nested too many levels deep to compile. The limit is ${maxCodeDepth}, or less where the parser's stack runs out, and each link of a chain such as a.b.c is a level. Split it into statements or functions.`,
);

export const unclosedFrontmatter = defineError(
  "unclosed-frontmatter",
  () => "The frontmatter is never closed. End it with a line that holds only ---.",
);

export const wrongRoots = defineError(
  "wrong-top-level",
  (expected: string, found: string) =>
    `Expected ${expected} at the top level, but found ${found}. Change the roots to match.`,
);

export const misplacedFrontmatter = defineError(
  "misplaced-frontmatter",
  () =>
    "This looks like frontmatter, but would be sent to the browser as text. Start the file with it, between two lines that hold only ---.",
);

export const invisibleCharacter = defineError(
  "invisible-character",
  (character: string) =>
    `${codePoint(character)}${character === "\xa0" ? ", a no-break space," : ""} is not whitespace in HTML. Replace it with an ordinary space, or remove it.`,
);
