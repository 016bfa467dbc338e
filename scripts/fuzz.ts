// Feeds the compiler mutated fixtures. Each must give valid JavaScript or a CompileError, and must not hang. A
// component that compiles must still do so once it is formatted.
// Usage: npm run fuzz -- [count] [seed] [format every]
import { runInNewContext } from "node:vm";
import { parse } from "@babel/parser";
import { analyzeTemplates, compile, CompileError, generateTemplates } from "#compiler";
import { formattingFault } from "./fuzz-formatter.ts";
import { type Input, inputAt } from "./fuzz-inputs.ts";

const [count = 100_000, seed = 1, formatEvery = 1] = process.argv.slice(2).map(Number);
const batchSize = 250;
const batchTimeout = 60_000;
const totals = { compiled: 0, refused: 0, faults: 0 };
const seen = new Set<string>();
/** The indexes of the components that compiled. Prettier is async, so they wait for the end of their batch. */
const toFormat: number[] = [];

function syntaxErrorIn(code: string): unknown {
  try {
    parse(code, { sourceType: "module", attachComment: false });
    return undefined;
  } catch (error) {
    return error;
  }
}

function toJavaScript({ filename, source }: Input): string {
  if (filename.endsWith(".tidos")) return compile(source, { filename }).code;
  const analysis = analyzeTemplates(source, { filename });
  return analysis ? generateTemplates(analysis).code : source;
}

/** What is wrong with the compiler's answer, if anything. */
function faultFor(input: Input): string | undefined {
  let code: string;
  try {
    code = toJavaScript(input);
  } catch (error) {
    if (!(error instanceof CompileError)) return (error as Error).stack;
    if (!(error.line >= 1 && error.column >= 1 && error.frame.includes("^"))) return `${error.code} has no place`;
    totals.refused++;
    return undefined;
  }
  const error = syntaxErrorIn(code);
  // Outside its templates, a module is the bundler's to judge.
  const wasInvalid = error && input.filename.endsWith(".js") && syntaxErrorIn(input.source);
  if (error && !wasInvalid) return `Invalid output: ${(error as Error).message}`;
  totals.compiled++;
  // Formatting takes most of the time, so a long run may sample it.
  if (input.filename.endsWith(".tidos") && totals.compiled % formatEvery === 0) toFormat.push(next);
  return undefined;
}

function report(index: number, fault: string): void {
  totals.faults++;
  const kind = fault.split("\n")[0]!.replace(/\d+|'.*'/g, "");
  if (!seen.has(kind)) console.log(`Input ${index}: ${fault}\n${JSON.stringify(inputAt(seed, index))}\n`);
  seen.add(kind);
}

let next = 0;
function runBatch(): void {
  for (const end = Math.min(count, next + batchSize); next < end; next++) {
    // Most inputs are refused, and their stack traces are costly.
    Error.stackTraceLimit = 0;
    if (!faultFor(inputAt(seed, next))) continue;
    Error.stackTraceLimit = 10;
    report(next, faultFor(inputAt(seed, next))!);
  }
}

for (let shown = 0; next < count; ) {
  try {
    // A timeout is the one way to stop synchronous code, a regular expression included.
    runInNewContext("runBatch()", { runBatch }, { timeout: batchTimeout });
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    report(next, `Hangs on ${JSON.stringify(inputAt(seed, next++).source.slice(0, 40))}`);
  }
  for (const index of toFormat.splice(0)) {
    const fault = await formattingFault(inputAt(seed, index), index % 2 ? 40 : 100);
    if (fault) report(index, fault);
  }
  if (next < count && next < shown + 20_000) continue;
  shown = next;
  console.log(`${next} inputs: ${totals.compiled} compiled, ${totals.refused} refused, ${totals.faults} faults`);
}
process.exitCode = totals.faults > 0 ? 1 : 0;
