import { beforeAll, expect, test } from "vitest";
import { makeProject, runCommand } from "./project.ts";

/** A component from its frontmatter and its markup. */
export const component = (frontmatter, markup = "") => `---\n${frontmatter}\n---\n${markup}`;

/** The lines and columns, from 1, of each `§` in a text, once those are taken out. */
export function marks(text) {
  const pieces = text.split("§");
  return pieces.slice(1).map((_, index) => {
    const lines = pieces
      .slice(0, index + 1)
      .join("")
      .split("\n");
    return { line: lines.length, column: lines.at(-1).length + 1 };
  });
}

/**
 * Checks all cases in one project, beside the `shared` files. A case is a source with a `§` wherever an error is due,
 * and then a pattern for each error's message. It is a component, unless its title ends in `.ts` or `.tsx`.
 */
export function testCases(shared, cases) {
  const entries = Object.entries(cases).map(([title, entry], index) => {
    const [source, ...patterns] = [entry].flat();
    return { title, source, patterns, file: `case-${index}${/\.tsx?$/.exec(title)?.[0] ?? ".tidos"}` };
  });
  let result;
  beforeAll(async () => {
    const files = entries.map(({ file, source }) => [file, source.replaceAll("§", "")]);
    result = await runCommand(makeProject({ ...shared, ...Object.fromEntries(files) }));
    expect(result.output).toMatch(/Checked \d+ files?/);
  });

  test("the shared files have no error, and no message holds a generated name", () => {
    expect(result.findings.filter(({ file }) => !file?.startsWith("case-"))).toEqual([]);
    expect(
      result.findings.filter(({ message }) => /\$\$|import\(|Checks|Unmatched|Fitting|WithOwnText/.test(message)),
    ).toEqual([]);
  });

  test.each(entries)("$title", ({ file, source, patterns }) => {
    const found = result.findings.filter((finding) => finding.file === file);
    expect(found.map(({ place, message }) => ({ place, message }))).toEqual(
      marks(source).map(({ line, column }, index) => ({
        place: `${file}:${line}:${column}`,
        message: expect.stringMatching(patterns[index]),
      })),
    );
  });
}
