import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("a process survives early rejections and deep nesting", async () => {
  const script = join(import.meta.dirname, "../../test/survive.ts");
  // It rejects if the process dies, or ends with a promise that never settles.
  const { stdout } = await promisify(execFile)(process.execPath, ["--import=tsx", "--conditions=tidos-source", script]);
  const skipped = ["{ reviews: fail() }", "loadAll()"].flatMap((data) => [
    [`${data}, returns`, ""],
    ...["only", "hides", "throws"].map((how) => [`${data}, ${how}`, "part"]),
  ]);
  const nested = ["an await", "a block", "a try", "a list"].flatMap((name) => [
    ...["in place", "ready", "streamed"].map((how) => [`${name}, ${how}`, "3000 end"]),
    [`${name}, failing`, name === "a try" ? "3000 !" : "rejects: raised"],
  ]);
  expect(JSON.parse(stdout)).toEqual({
    "the fifth row": "1234?",
    places: "",
    ...Object.fromEntries([...skipped, ...nested]),
    "no end": expect.stringContaining("nested more than 100000 deep"),
    "no end and no wait": "rejects: Maximum call stack size exceeded",
    "no end in a try": "rejects: Maximum call stack size exceeded",
  });
});
