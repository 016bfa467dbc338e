// Syntax that TypeScript has, and that Babel reads only with a plugin. Each plugin slows every parse a little, so they
// are switched on only for code that fails without them.
import type { ParserOptions, ParserPlugin } from "@babel/parser";

type Parse<Result> = (text: string, options: ParserOptions) => Result;
type BabelError = { reasonCode?: string; missingPlugin?: string | string[] };

const others: ParserPlugin[] = ["decoratorAutoAccessors", "deferredImportEvaluation", "sourcePhaseImports"];
const extensions: readonly ParserPlugin[] = ["decorators", ...others];

function needsExtensions(error: unknown): boolean {
  return [(error as BabelError).missingPlugin].flat().some((name) => extensions.includes(name as ParserPlugin));
}

/** TypeScript reads two kinds of decorator, and Babel one at a time. */
function parseExtended<Result extends { errors?: unknown[] | null }>(
  parse: Parse<Result>,
  text: string,
  options: ParserOptions,
): Result {
  const plugins = options.plugins ?? [];
  let result: Result;
  try {
    result = parse(text, { ...options, plugins: [...plugins, ...extensions], errorRecovery: true });
  } catch (error) {
    // Only `experimentalDecorators` allows any expression after the `@`, as in `@a.b().c`.
    if ((error as BabelError).reasonCode !== "UnexpectedLeadingDecorator") throw error;
    return parse(text, { ...options, plugins: [...plugins, ...others, "decorators-legacy"] });
  }
  // It also allows them on parameters.
  const error = result.errors?.find((each) => (each as BabelError).reasonCode !== "UnsupportedParameterDecorator");
  if (error && !options.errorRecovery) throw error;
  return result;
}

/** Calls one of Babel's two entries, again with more plugins if the text asks for them. */
export function parseWithExtensions<Result extends { errors?: unknown[] | null }>(
  parse: Parse<Result>,
  text: string,
  options: ParserOptions,
): Result {
  try {
    return parse(text, options);
  } catch (error) {
    if (!needsExtensions(error)) throw error;
    return parseExtended(parse, text, options);
  }
}
