import { expect, test } from "vitest";
import { makeProject, runCommand } from "./project.ts";

test("a plain-text component has typed props and values, and its angle brackets are text", async () => {
  const { findings } = await runCommand(
    makeProject({
      "Line.txt.tidos": "---\ninterface Props { count: number }\n---\n<img> <div> <{props.count}> & {props.name}\n",
      "Mail.txt.tidos":
        '---\nimport Line from "./Line.txt.tidos";\n---\n<Line count={1} /> <Other>\n<Line count="1" />\n',
      "mail.ts":
        'import { view } from "tidos";\nimport Line from "./Line.txt.tidos";\nview(Line, { count: 1 }).trim();\nview(Line, {});',
    }),
  );
  expect(findings.map(({ place }) => place).sort()).toEqual([
    "Line.txt.tidos:4:38",
    "Mail.txt.tidos:5:7",
    "mail.ts:4:12",
  ]);
});
