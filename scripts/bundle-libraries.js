// Bundles the language server, or the VS Code extension, together with the libraries that it uses. As dependencies
// they would add 9 MB to each install, most of it copies of themselves in other module formats.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rolldown } from "rolldown";

/**
 * @param {string} input
 * @param {{ format: "esm" | "cjs", external: RegExp }} options
 * @returns {Promise<{ code: string, licenses: string }>}
 */
export async function bundleWithLibraries(input, { format, external }) {
  // The `main` of Microsoft's packages is UMD, whose `require()` a bundler cannot follow.
  const bundle = await rolldown({ input, external, platform: "node", resolve: { mainFields: ["module", "main"] } });
  const [{ code, moduleIds }] = (await bundle.generate({ format, comments: false, codeSplitting: false })).output;
  await bundle.close();
  const folders = moduleIds.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []);
  return { code, licenses: [...new Set(folders)].sort().map(licenseOf).join("\n\n") };
}

/**
 * Leaves the built language server as one file.
 * @param {string} folder
 */
export async function bundleLanguageServer(folder) {
  const external = /^(?:#|css-tree\/)/;
  const { code, licenses } = await bundleWithLibraries(join(folder, "index.js"), { format: "esm", external });
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, "index.js"), code);
  writeFileSync(join(folder, "LICENSES.txt"), licenses);
}

/** @param {string} folder */
function licenseOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|third-?party-?notices)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`===== ${name} ${version} (${license}), by ${author?.name ?? author} =====`, ...texts].join("\n\n");
}
