#!/usr/bin/env node
import { UsageError } from "./usage-error.ts";

const usage = `Usage: tidos <command>

  check          Type-check the project in this folder, .tidos files included
  init [folder]  Write a minimal project, or with --template htmx a small app
  lsp            Run the language server, on standard input and output`;

/** Each takes the words after its name, and gives the exit code. */
const commands: Record<string, (words: string[]) => Promise<number>> = {
  check: async (words) => (await import("./check/index.ts")).check(words),
  init: async (words) => (await import("./init/index.ts")).init(words),
  lsp: async (words) => (await import("./lsp.ts")).lsp(words),
};

async function run([name, ...words]: string[]): Promise<number> {
  if (name === undefined || name === "help" || [name, ...words].some((word) => word === "--help" || word === "-h")) {
    console.log(usage);
    return 0;
  }
  if (!Object.hasOwn(commands, name)) throw new UsageError(`tidos has no command "${name}".\n\n${usage}`);
  return commands[name]!(words);
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
// A project's Vite config may have left a timer or a watcher running.
process.stdout.write("", () => process.exit());
