import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { run } from "./run.ts";

/** Finds a program on `PATH`, or installs conda-forge's with micromamba. `env` lets it find what it came with. */
export async function findOrInstall(name: string) {
  const prefix = join(tmpdir(), `tidos-${name}`);
  const folders = [...process.env.PATH!.split(delimiter), join(prefix, "bin")];
  const find = () => folders.find((folder) => existsSync(join(folder, name)));
  if (!find())
    await run("micromamba", ["create", "-y", "-q", "-p", prefix, "-c", "conda-forge", name], { cwd: tmpdir() });
  return { command: join(find()!, name), env: { PATH: [find(), process.env.PATH].join(delimiter) } };
}
