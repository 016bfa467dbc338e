import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parse } from "@babel/parser";
import { expect, test } from "vitest";

/** Each may import only from itself and from those before it. */
const layers = [
  "brands.ts",
  "errors.ts",
  "html",
  "output",
  "work",
  "values",
  "attributes",
  "elements",
  "dev.ts",
  "document",
  "browser",
  "async",
  "page",
  "types",
  "jsx",
];

const files = readdirSync(import.meta.dirname, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"));

/** The other files at the top are the package's entries, which come last. */
function layerOf(file: string): number {
  const index = layers.indexOf(file.split("/")[0]);
  if (index < 0 && file.includes("/")) throw new Error(`The folder of ${file} is not a layer.`);
  return index < 0 ? layers.length : index;
}

function importsOf(file: string): string[] {
  const source = readFileSync(join(import.meta.dirname, file), "utf8");
  const { body } = parse(source, { sourceType: "module", plugins: ["typescript"] }).program;
  const paths = body.flatMap((node: any) => node.source?.value ?? []);
  return paths.filter((path) => path.startsWith(".")).map((path) => posix.join(posix.dirname(file), path));
}

test("imports run one way through the layers, those of types too", () => {
  const imports = files.flatMap((file) => importsOf(file).map((target) => [file, target]));
  expect(imports).toContainEqual(["values/printer.ts", "output/writer.ts"]);
  expect(imports.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([]);
});
