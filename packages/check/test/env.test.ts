import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { component } from "./cases.ts";
import { makeProject, repository, strictest } from "./project.ts";

const files = {
  "Card.tidos": component("interface Props { title: string }", "<h2>{props.title}</h2>"),
  "main.ts": `import { view } from "tidos";
import Card from "./Card.tidos";
import url from "./menu.ts?client";
view(Card, { title: 1 });
view(Card);
export const wrong: number = url;`,
};

function linesWithErrors(config, ...flags) {
  const compilerOptions = { ...strictest, skipLibCheck: false, noEmit: true, types: ["tidos/env"] };
  const cwd = makeProject({ ...files, "tsconfig.json": { compilerOptions, ...config } });
  const { stdout } = spawnSync(process.execPath, [join(repository, "node_modules/typescript/bin/tsc"), ...flags], {
    cwd,
    encoding: "utf8",
  });
  return [...stdout.matchAll(/^\S.*?(?=,\d+\): error|$)/gm)].map(([place]) => place);
}

test("without the mapper, tidos/env lets a component take any props", () => {
  expect(linesWithErrors({})).toEqual(["main.ts(6"]);
});

test("with the mapper, plain tsc knows the props", () => {
  expect(linesWithErrors({ contentMappers: [{ package: "tidos" }] }, "--runExternalCode")).toEqual([
    "main.ts(4",
    "main.ts(5",
    "main.ts(6",
  ]);
});
