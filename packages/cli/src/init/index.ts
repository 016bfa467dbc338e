import { realpathSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { readArguments } from "./arguments.ts";
import { readManifest } from "./manifest.ts";
import { publishedOrigin } from "./origin.ts";
import { pack } from "./pack.ts";
import { projectFiles } from "./project-files.ts";
import { type Files, writeNewFiles } from "./write.ts";

/** `tidos init [folder] [--template name]` */
export async function init(words: string[]): Promise<number> {
  const { folder: name, template } = readArguments(words);
  const folder = resolve(name);
  const ownFolder = realpathSync(fileURLToPath(new URL("../../../..", import.meta.url)));
  const own = readManifest(ownFolder);
  const origin = publishedOrigin(ownFolder);
  const tarball = `vendor/tidos-${own.version}.tgz`;
  const files: Files = projectFiles(basename(folder), origin ?? `file:${tarball}`, own, template);
  if (!origin) files[tarball] = () => pack(ownFolder);
  writeNewFiles(folder, files);

  const path = relative(process.cwd(), folder);
  const enter = path ? [`cd ${/^[\w./\\-]+$/.test(path) ? path : `"${path}"`}`] : [];
  const indented = (lines: string[]): string => lines.map((line) => `  ${line}`).join("\n");
  console.log(`Wrote a project in ${folder}:\n\n${indented(Object.keys(files))}\n`);
  console.log(`To run it:\n\n${indented([...enter, "npm install", "npm run dev"])}`);
  return 0;
}
