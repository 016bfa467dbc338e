// Joins the modules behind each entry of the build tools into that entry's own file. Node takes about half a
// millisecond for each module that it loads, and every `vite` and `tidos` command would pay for some two hundred.
import { rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, resolve, sep } from "node:path";
import { rolldown } from "rolldown";

const entries = [
  "compiler/src/index.js",
  "config/src/index.js",
  "i18n/src/index.js",
  "plugin/src/vite.js",
  "plugin/src/rollup.js",
  "plugin/src/node-hooks.js",
];
/** These also reach a server's bundle or the browser, as files. */
const alsoServed = /[\\/]src[\\/](?:runtime|vite[\\/]dev[\\/]browser)[\\/]/;

/**
 * Before Node lets an ES module import a CommonJS one, it scans that for the names of its exports. For Babel the scan
 * takes five times as long as loading it, so the bundles `require()` these packages.
 */
const commonJs = new Set(["@babel/parser", "@fluent/bundle", "@fluent/syntax", "@rollup/pluginutils"]);
const required = "\0require:";

/** @type {import("rolldown").Plugin} */
const requireCommonJs = {
  name: "require-commonjs",
  resolveId(id, _importer, { kind }) {
    if (!commonJs.has(id)) return null;
    return kind === "require-call" ? { id, external: true } : required + id;
  },
  load: (id) =>
    id.startsWith(required) ? `module.exports = require(${JSON.stringify(id.slice(required.length))});` : null,
};

/** @param {string} entry */
async function join(entry) {
  const folder = dirname(entry) + sep;
  const bundle = await rolldown({
    input: entry,
    platform: "node",
    plugins: [requireCommonJs],
    external(id, importer = "") {
      if (commonJs.has(id) || id.startsWith(required)) return false;
      return !(id.startsWith(".") || isAbsolute(id)) || !resolve(dirname(importer), id).startsWith(folder);
    },
  });
  const [{ code, moduleIds }] = (await bundle.generate({ format: "esm" })).output;
  await bundle.close();
  return { entry, code, moduleIds };
}

/**
 * Minifies a script that the plugin sends to browsers as it is. It starts from the source, because TypeScript wraps
 * each `import()` in a helper.
 * @param {string} input
 * @param {string} file
 */
async function minify(input, file) {
  const bundle = await rolldown({ input });
  await bundle.write({ file, format: "esm", minify: true, comments: false });
  await bundle.close();
}

/** @param {string} dist */
export async function bundleEntries(dist) {
  const bundles = await Promise.all(entries.map((entry) => join(resolve(dist, entry))));
  for (const file of bundles.flatMap(({ moduleIds }) => moduleIds)) {
    if (isAbsolute(file) && !alsoServed.test(file)) rmSync(file, { force: true });
  }
  for (const { entry, code } of bundles) writeFileSync(entry, code);
  for (const name of ["loader", "update"])
    await minify(`packages/runtime/src/browser/${name}.ts`, resolve(dist, `runtime/src/browser/${name}.js`));
}
