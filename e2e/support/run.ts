import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";

export interface RunOptions {
  cwd: string;
  env?: Record<string, string>;
  /** The command is a script whose children would outlive it, so `stop()` ends its whole process group. */
  isWrapper?: boolean;
}

/** What a user's shell would have: none of what Vitest and `npm test` set for themselves. */
function environment(extra: Record<string, string> = {}) {
  const own =
    /^(VITEST|VITE_|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|TEST$|BASE_URL$|npm_(?!config_)|npm_config_local_prefix$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !own.test(name));
  return { ...Object.fromEntries(inherited), NO_COLOR: "1", ...extra };
}

/** Runs a command to its end, whatever its exit code. `output` is stdout followed by stderr. */
export function attempt(command: string, parameters: string[], { cwd, env }: RunOptions) {
  return new Promise<{ code: number; stdout: string; output: string }>((resolve) => {
    const child = execFile(
      command,
      parameters,
      { cwd, env: environment(env), maxBuffer: 2 ** 28 },
      (error, stdout, stderr) => {
        const output = stripVTControlCharacters(stdout + stderr) || (error?.message ?? "");
        resolve({ code: error ? (typeof error.code === "number" ? error.code : 1) : 0, stdout, output });
      },
    );
    child.stdin?.end();
  });
}

/** Runs a command, and throws its output if it fails. */
export async function run(command: string, parameters: string[], options: RunOptions) {
  const result = await attempt(command, parameters, options);
  if (result.code !== 0) throw new Error(`${command} ${parameters.join(" ")} failed:\n${result.output}`);
  return result;
}

/** Starts a command, and waits until its output matches `ready`. */
export async function start(command: string, parameters: string[], { cwd, env, isWrapper }: RunOptions, ready: RegExp) {
  const child = spawn(command, parameters, { cwd, env: environment(env), detached: isWrapper });
  const closed = once(child, "exit");
  let output = "";
  const match = await new Promise<RegExpExecArray>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += stripVTControlCharacters(text);
        const found = ready.exec(output);
        if (found) resolve(found);
      });
    }
    closed.then(() => reject(new Error(`${command} ${parameters.join(" ")} ended early:\n${output}`)), reject);
  });
  return {
    match,
    output: () => output,
    async stop() {
      if (isWrapper) process.kill(-child.pid!, "SIGKILL");
      else child.kill("SIGKILL");
      await closed;
    },
  };
}
