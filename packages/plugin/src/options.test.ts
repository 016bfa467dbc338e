import { expect, test } from "vitest";
import rollupPlugin from "./rollup.ts";
import vitePlugin from "./vite.ts";

test.each([vitePlugin, rollupPlugin])("the plugin named tidos shows its options to other tools", (tidos) => {
  const options = { cssLayer: "base.ui" };
  expect(tidos(options).find(({ name }) => name === "tidos").api.options).toEqual(options);
});

test.each([
  ["src/server.ts", "takes an object"],
  [{ entry: "src/server.ts" }, 'no option "entry"'],
  [{ server: true }, '"server" of tidos() must be a string'],
  [{ clientDir: "" }, '"clientDir" of tidos() must be a string that is not empty'],
  [{ styles: "external" }, '"styles" of tidos() must be "inline" or "linked"'],
  [{ cssLayer: "a{}" }, "must name a layer"],
  [{ warnings: ["missing-alt"] }, "must be an object"],
  [{ warnings: { "mising-alt": "off" } }, 'Did you mean "missing-alt"?'],
  [{ warnings: { "invalid-nesting": "off" } }, "It is an error, and stays one."],
  [{ warnings: { "extra-message": "warn" } }, '"extra-message" must be "off" or "error", not "warn"'],
  [{ cssLayer: "1st" }, "must name a layer"],
])("%j is refused", (options, message) => {
  expect(() => vitePlugin(options)).toThrow(message);
});

test("under Rollup, an option that needs Vite is refused", () => {
  expect(() => rollupPlugin({ server: "server.js" })).toThrow('"server" needs Vite');
});

test("linked styles are an error under Rollup, and inline ones are not", () => {
  expect(() => rollupPlugin({ styles: "linked" })).toThrow('styles: "linked" needs Vite');
  expect(rollupPlugin({ styles: "inline" })).not.toHaveLength(0);
});
