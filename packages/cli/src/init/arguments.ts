import { parseArgs } from "node:util";
import { UsageError } from "../usage-error.ts";
import { templates } from "./templates.ts";

export interface Arguments {
  folder: string;
  template: string | undefined;
}

const names = Object.keys(templates);
const usage = `Write: tidos init [folder] [--template ${names.join("|")}]`;

export function readArguments(words: string[]): Arguments {
  const options = { template: { type: "string" } } as const;
  const { tokens, positionals, values } = parseArgs({ args: words, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "option" && token.name !== "template") {
      throw new UsageError(`tidos init has no option "${token.rawName}". ${usage}`);
    }
  }
  if (positionals.length > 1) throw new UsageError("tidos init takes one folder. Put a name with spaces in quotes.");
  const { template } = values;
  if (typeof template === "boolean") throw new UsageError(`--template needs a name. ${usage}`);
  if (template !== undefined && !names.includes(template)) {
    throw new UsageError(`tidos init has no template "${template}". ${usage}`);
  }
  return { folder: positionals[0] ?? ".", template };
}
