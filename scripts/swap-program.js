// The browser's half of streaming is sent inline, so a server needs it as text. It cannot be a function's source,
// because bundlers and runtimes each rewrite a function in their own way.
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";

const inRuntime = (/** @type {string} */ path) =>
  fileURLToPath(new URL(`../packages/runtime/src/${path}`, import.meta.url));

export const swapProgramFile = inRuntime("async/swap-program.generated.ts");

/** The source of the module that exports the minified script. */
export async function swapProgramModule() {
  const bundle = await rolldown({ input: inRuntime("browser/swap/index.ts"), transform: { target: "es2020" } });
  const [{ code }] = (await bundle.generate({ format: "iife", minify: true, comments: false })).output;
  await bundle.close();
  if (/<\/?script|<!--/i.test(code)) throw new Error("The swap program holds text that would end its <script>.");
  return `// Written by \`npm run build\`, from ../browser/swap.\nexport const swapProgram: string = ${JSON.stringify(code.trim())};\n`;
}
