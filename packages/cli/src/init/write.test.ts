import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { UsageError } from "../usage-error.ts";
import { writeNewFiles } from "./write.ts";

const files = { "first.txt": "1", "src/second.txt": "2", "third.txt": "3" };
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "tidos-write-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

test("makes the folders that are missing", () => {
  writeNewFiles(join(folder, "a/b c"), files);
  expect(readFileSync(join(folder, "a/b c/src/second.txt"), "utf8")).toBe("2");
});

test("writes beside other files", () => {
  mkdirSync(join(folder, "src"));
  writeFileSync(join(folder, "src/mine.txt"), "mine");
  writeNewFiles(folder, files);
  expect(readdirSync(join(folder, "src")).sort()).toEqual(["mine.txt", "second.txt"]);
});

test("names all that is in the way, and writes nothing", () => {
  writeFileSync(join(folder, "src"), "mine");
  writeFileSync(join(folder, "third.txt"), "mine");
  expect(() => writeNewFiles(folder, files)).toThrow(/would overwrite:\n\n.*src\n.*third\.txt\n\n/);
  expect(readdirSync(folder).sort()).toEqual(["src", "third.txt"]);
  expect(readFileSync(join(folder, "third.txt"), "utf8")).toBe("mine");
});

test.each(["third.txt", "src"])("a broken link named %s is in the way too", (name) => {
  symlinkSync("nowhere", join(folder, name));
  expect(() => writeNewFiles(folder, files)).toThrow("would overwrite");
  expect(readdirSync(folder)).toEqual([name]);
});

test.each(["file", "file/site"])("the folder cannot be %s", (name) => {
  writeFileSync(join(folder, "file"), "mine");
  expect(() => writeNewFiles(join(folder, name), files)).toThrow(/would overwrite:\n\n.*file\n\n/);
});

test("a failure of the file system is told without a stack", () => {
  expect(() => writeNewFiles(join(folder, "x".repeat(300)), files)).toThrow(UsageError);
});

test("nothing is written if a content cannot be made", () => {
  const failing = () => {
    throw new UsageError("No npm.");
  };
  expect(() => writeNewFiles(folder, { ...files, "last.tgz": failing })).toThrow(/^No npm\.$/);
  expect(readdirSync(folder)).toEqual([]);
});
