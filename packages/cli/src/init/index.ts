import { realpathSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../usage-error.ts";
import { readManifest } from "./manifest.ts";
import { publishedOrigin } from "./origin.ts";
import { pack } from "./pack.ts";
import { projectFiles } from "./project-files.ts";
import { type Files, writeNewFiles } from "./write.ts";

/** `tidos init [folder]` */
export async function init(words: string[]): Promise<number> {
  const [name = ".", ...rest] = words;
  const option = words.find((word) => word.startsWith("-"));
  if (option) throw new UsageError(`tidos init has no option "${option}". Write: tidos init [folder]`);
  if (rest.length > 0) throw new UsageError("tidos init takes one folder. Put a name with spaces in quotes.");

  const folder = resolve(name);
  const ownFolder = realpathSync(fileURLToPath(new URL("../../../..", import.meta.url)));
  const own = readManifest(ownFolder);
  const origin = publishedOrigin(ownFolder);
  const tarball = `vendor/tidos-${own.version}.tgz`;
  const files: Files = projectFiles(basename(folder), origin ?? `file:${tarball}`, own);
  if (!origin) files[tarball] = () => pack(ownFolder);
  writeNewFiles(folder, files);

  const path = relative(process.cwd(), folder);
  const enter = path ? [`cd ${/^[\w./\\-]+$/.test(path) ? path : `"${path}"`}`] : [];
  const indented = (lines: string[]): string => lines.map((line) => `  ${line}`).join("\n");
  console.log(`Wrote a project in ${folder}:\n\n${indented(Object.keys(files))}\n`);
  console.log(`To run it:\n\n${indented([...enter, "npm install", "npm run dev"])}`);
  return 0;
}
