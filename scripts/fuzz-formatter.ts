import { format } from "prettier";
import { compile } from "#compiler";
import * as plugin from "../packages/prettier/src/index.ts";
import type { Input } from "./fuzz-inputs.ts";

/** What is wrong with the formatted form of a component that compiles, if anything. */
export async function formattingFault({ filename, source }: Input, printWidth: number): Promise<string | undefined> {
  const options = { filepath: filename, plugins: [plugin], printWidth };
  try {
    const once = await format(source, options);
    compile(once, { filename });
    return (await format(once, options)) === once ? undefined : `Formatting again changes:\n${JSON.stringify(once)}`;
  } catch (error) {
    return `After formatting: ${(error as Error).message}`;
  }
}
