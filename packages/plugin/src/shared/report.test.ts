import { join } from "node:path";
import { expect, test } from "vitest";
import { SourceFile } from "#compiler";
import { folderWith } from "../../test/folder.ts";
import { missingScript, unbundledUrl } from "./diagnostics.ts";
import { atImport, warn } from "./report.ts";

test.each(["", "?v=1", ".script0.ts"])("a problem is found at its import in Home.tidos%s", (suffix) => {
  const folder = folderWith({ "Home.tidos": "import \"./CardList\";\nimport './Card';" });
  const found = atImport(missingScript("./Card"), "./Card", join(folder, `Home.tidos${suffix}`));
  expect(found).toMatchObject({ filename: join(folder, "Home.tidos"), line: 2, column: 9 });
});

test("an import in a virtual module has no place", () => {
  expect(atImport(missingScript("./Card"), "./Card", "\0virtual")).toBeUndefined();
});

test.each([
  [undefined, ["warn"]],
  ["off", []],
  ["error", ["error"]],
])("a warning whose level is %s", (level, expected) => {
  const calls = [];
  const context = {
    meta: {},
    warn: () => calls.push("warn"),
    error(log) {
      calls.push("error");
      throw log;
    },
  };
  const diagnostic = new SourceFile("/app/Home.tidos", "<img>").diagnose(unbundledUrl("./a.png"), 1);
  const report = () => warn({ root: "/app", options: { warnings: { "unbundled-url": level } } }, context, diagnostic);
  if (level === "error")
    expect(report).toThrow(expect.objectContaining({ loc: expect.objectContaining({ column: 2 }) }));
  else report();
  expect(calls).toEqual(expected);
});
