// Writes the extension as a .vsix: a zip of its files, with the two manifests that the format asks for.
// Usage: node pack.mjs [folder]
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { escapeUTF8 } from "entities";
import { strToU8, zipSync } from "fflate";
import { bundleWithLibraries } from "../../../scripts/bundle-libraries.js";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url));
const manifest = JSON.parse(read("package.json").toString());
const { name, version, publisher, displayName, description, engines, main, contributes } = manifest;
const paths = [
  "package.json",
  "README.md",
  ...contributes.languages.flatMap(({ configuration }) => configuration ?? []),
  ...contributes.grammars.map(({ path }) => path),
].map((path) => path.replace("./", ""));

const entry = fileURLToPath(new URL(`../${main}`, import.meta.url));
const { code, licenses } = await bundleWithLibraries(entry, { format: "cjs", external: /^vscode$/ });

const packageManifest = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}" />
    <DisplayName>${escapeUTF8(displayName)}</DisplayName>
    <Description xml:space="preserve">${escapeUTF8(description)}</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}" />
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code" /></Installation>
  <Dependencies />
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true" />
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true" />
  </Assets>
</PackageManifest>
`;

const types = {
  json: "application/json",
  cjs: "text/javascript",
  md: "text/markdown",
  txt: "text/plain",
  vsixmanifest: "text/xml",
};
const contentTypes = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${Object.entries(types)
  .map(([extension, type]) => `  <Default Extension=".${extension}" ContentType="${type}" />`)
  .join("\n")}
</Types>
`;

const target = resolve(process.argv[2] ?? ".", `${name}-${version}.vsix`);
writeFileSync(
  target,
  zipSync({
    "[Content_Types].xml": strToU8(contentTypes),
    "extension.vsixmanifest": strToU8(packageManifest),
    "extension/LICENSE.txt": read("../../LICENSE"),
    "extension/LICENSES-OF-LIBRARIES.txt": strToU8(licenses),
    [`extension/${main.replace("./", "")}`]: strToU8(code),
    ...Object.fromEntries(paths.map((path) => [`extension/${path}`, read(path)])),
  }),
);
console.log(`Wrote ${target}`);
