import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { blocksOf, filesOf, read } from "../test/manual/pages.ts";
import { eventually, fetchText } from "./support/index.ts";
import { attempt, run, start } from "./support/run.ts";

const installed = join(inject("installed"), "node_modules/tidos");
const command = join(inject("installed"), "node_modules/.bin/tidos");
const newFolder = () => mkdtempSync(join(inject("scratch"), "init-"));
const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

describe("a project made by the packed package", { timeout: 600_000 }, () => {
  const cwd = join(newFolder(), "moved");
  const npm = (...words: string[]) => run("npm", words, { cwd });
  let printed: string;

  /** Runs a script without npm around it, which would leave the server running when it is killed. */
  async function serve(name: string) {
    const env = { PATH: `${join(cwd, "node_modules/.bin")}${delimiter}${process.env.PATH}` };
    const script = `exec ${manifestOf(cwd).scripts[name]} --host 127.0.0.1 --port 0`;
    const server = await start("sh", ["-c", script], { cwd, env }, /(http:\/\/(?:127\.0\.0\.1|localhost):\d+)\D/);
    onTestFinished(server.stop);
    return server.match[1]!;
  }

  async function expectHome(url: string) {
    const home = await fetchText(`${url}/?name=%3CAda%3E`);
    expect(home).toMatch(/^<!doctype html>.*<title>Home<\/title>.*h1\.tidos-.*<\/head>.*Hello, &lt;Ada&gt;!/s);
    expect((await fetch(`${url}/favicon.svg`)).headers.get("content-type")).toContain("image/svg+xml");
    expect((await fetch(`${url}/missing`)).status).toBe(404);
  }

  beforeAll(async () => {
    const first = newFolder();
    printed = (await run(command, ["init", "My Site"], { cwd: first })).stdout;
    // Nothing in the project may lead back to where it was made.
    cpSync(join(first, "My Site"), cwd, { recursive: true });
    rmSync(first, { recursive: true });
    await npm("install", "--include=dev", "--prefer-offline", "--no-audit", "--no-fund");
  });

  test("tells the next steps, and ignores what is built", () => {
    expect(printed).toContain('cd "My Site"\n  npm install\n  npm run dev');
    expect(readFileSync(join(cwd, ".gitignore"), "utf8")).toBe("node_modules/\ndist/\n");
  });

  test("installs the tidos that made it", async () => {
    const [ours, theirs] = [installed, join(cwd, "node_modules/tidos")].map((folder) => join(folder, "dist"));
    expect(await attempt("diff", ["-r", ours!, theirs!], { cwd })).toMatchObject({ code: 0, output: "" });
  });

  test("passes its check, which sees a missing prop", async () => {
    expect((await npm("run", "check")).output).toContain("0 errors, 0 warnings");
    const wrong = join(cwd, "src/Wrong.tidos");
    writeFileSync(wrong, '---\nimport Home from "./Home.tidos";\n---\n<Home />\n');
    onTestFinished(() => rmSync(wrong));
    const { code, output } = await attempt("npm", ["run", "check"], { cwd });
    expect(code).toBe(1);
    expect(output).toMatch(/Wrong\.tidos:4:.*name/);
  });

  test("is formatted already, and formats a component but not a broken one", async () => {
    await npm("exec", "--no", "--", "prettier", "--check", ".");
    const [untidy, broken] = ["src/Untidy.tidos", "src/Broken.tidos"].map((name) => join(cwd, name));
    writeFileSync(untidy!, "<p   title={1+1}>a");
    writeFileSync(broken!, "<p  >\n<b></p>");
    onTestFinished(() => [untidy!, broken!].forEach((file) => rmSync(file)));
    const { code, output } = await attempt("npm", ["run", "format"], { cwd });
    expect(readFileSync(untidy!, "utf8")).toBe("<p title={1 + 1}>a</p>\n");
    expect([code, readFileSync(broken!, "utf8")]).toEqual([2, "<p  >\n<b></p>"]);
    expect(output).toMatch(/Broken\.tidos: .*\[mismatched-end-tag\] \(2:4\)/);
  });

  test("builds and starts, and keeps its server code private", async () => {
    await npm("run", "build");
    const url = await serve("start");
    await expectHome(url);
    expect((await fetch(`${url}/server.js`)).status).toBe(404);
  });

  test("runs in dev, and follows an edit", async () => {
    const url = await serve("dev");
    await expectHome(url);
    const home = join(cwd, "src/Home.tidos");
    writeFileSync(home, readFileSync(home, "utf8").replace("Hello", "Goodbye"));
    await eventually(() => fetchText(url)).toContain("Goodbye, world!");
  });

  test("takes the files of docs/start/getting-started.md", async () => {
    for (const [name, text] of Object.entries(filesOf(blocksOf(read("docs/start/getting-started.md"))))) {
      writeFileSync(join(cwd, name), text);
    }
    await npm("run", "check");
    await npm("run", "build");
    const url = await serve("start");
    expect(await fetchText(`${url}/books`)).toMatch(/<title>Books<.*Dune.*3 in stock.*Emma.*Sold out/s);
    expect(await fetchText(`${url}/books?q=zzz`)).toContain("No title has “zzz” in it.");
  });
});

test("with no folder, it writes into the current one", async () => {
  const cwd = newFolder();
  const { stdout } = await run(command, ["init"], { cwd });
  expect(stdout).not.toContain("  cd ");
  const tarball = `tidos-${manifestOf(installed).version}.tgz`;
  expect(manifestOf(cwd).dependencies.tidos).toBe(`file:vendor/${tarball}`);
  expect(readdirSync(join(cwd, "vendor"))).toEqual([tarball]);
});

test("one file in the way stops all of them", async () => {
  const cwd = newFolder();
  mkdirSync(join(cwd, "src"));
  writeFileSync(join(cwd, "src/Home.tidos"), "mine");
  const { code, output } = await attempt(command, ["init"], { cwd });
  expect(code).toBe(1);
  expect(output).toContain(`would overwrite:\n\n  ${join("src", "Home.tidos")}\n`);
  expect(readdirSync(cwd, { recursive: true })).toEqual(["src", join("src", "Home.tidos")]);
  expect(readFileSync(join(cwd, "src/Home.tidos"), "utf8")).toBe("mine");
});

test.each([
  [["--force"], 'no option "--force"'],
  [["--template"], "--template needs a name"],
  [["--template=constructor"], 'no template "constructor". Write: tidos init [folder] [--template htmx]'],
  [["my", "site"], "takes one folder"],
])("tidos init %j is refused", async (words, message) => {
  const cwd = newFolder();
  const { code, output } = await attempt(command, ["init", ...words], { cwd });
  expect([code, readdirSync(cwd)]).toEqual([1, []]);
  expect(output).toContain(message);
});
