import * as prettier from "prettier";
import * as plugin from "../src/index.ts";

export function format(source: string, options: prettier.Options = {}) {
  return prettier.format(source, { plugins: [plugin], filepath: "main.tidos", ...options });
}

/** Whatever looks like a comment, in markup, TypeScript or CSS, without its whitespace. */
export function commentsOf(source: string) {
  const comments = source.match(/<!--[^]*?-->|\/\*[^]*?\*\/|(?<=^|\s)\/\/ .*/gm) ?? [];
  return comments.map((comment) => comment.replace(/\s+/g, "")).sort();
}

/** The components among `files` are formatted, and the others stay. */
export async function formatFiles(files: Record<string, string>, options: prettier.Options) {
  const formatted = { ...files };
  for (const [filepath, source] of Object.entries(files)) {
    if (filepath.endsWith(".tidos")) formatted[filepath] = await format(source, { ...options, filepath });
  }
  return formatted;
}
