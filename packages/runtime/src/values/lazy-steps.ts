import type { Printer } from "./printer.ts";
import { childScope } from "./scope.ts";

/**
 * Gives the values that a generator function yields, by index, and runs it no further than is asked for. It holds the
 * `{const}`s of a component's tag and the slots that see them. Each step gets the printer of the slot that asked, but
 * takes its ids at the place of the tag, in `origin`.
 */
export function lazySteps(
  run: (out: Printer) => Iterator<unknown, void, Printer>,
  origin: Printer,
): (out: Printer, index: number) => unknown {
  const values: unknown[] = [];
  let steps: ReturnType<typeof run> | undefined;
  let failure: { error: unknown } | undefined;
  const own = childScope(origin.scope);
  return (out, index) => {
    const { scope } = out;
    out.scope = own;
    steps ??= run(out);
    try {
      while (!failure && values.length <= index) values.push(steps.next(out).value);
    } catch (error) {
      failure = { error };
    }
    out.scope = scope;
    if (index < values.length) return values[index];
    throw failure!.error;
  };
}
