/** What is wrong and how to fix it, not yet tied to a place. */
export interface Problem {
  code: string;
  message: string;
  fix?: Fix;
}

/** The edit that the message asks for, in a form that a tool can apply. */
export type Fix = Insertion | Replacement;

/** Text that is missing. The type checker inserts it too, to keep the types of a file that is being typed. */
export interface Insertion {
  insert: string;
  at: "error" | "end of file";
}

/** Text to write in place of the diagnostic's span, or with `found`, of that word in it. */
export interface Replacement {
  write: string;
  found?: string;
}

/** The fix for a message that asks "Did you mean …?", if it does. */
export function respell(found: string, meant: string | undefined): Replacement | undefined {
  return meant === undefined ? undefined : { found, write: meant };
}

/** An entry of the catalogue. Call it with the details to get the `Problem`. */
export interface Definition<Arguments extends unknown[] = never> {
  (...details: Arguments): Problem;
  code: string;
  severity: "error" | "warning";
}

type Define = <Arguments extends unknown[]>(
  code: string,
  message: (...details: Arguments) => string,
  fix?: (...details: NoInfer<Arguments>) => Fix | undefined,
) => Definition<Arguments>;

function definer(severity: Definition["severity"]): Define {
  return (code, message, fix) => {
    const describe = (...details: Parameters<typeof message>): Problem => {
      const problem = { code, message: message(...details) };
      const edit = fix?.(...details);
      return edit ? { ...problem, fix: edit } : problem;
    };
    return Object.assign(describe, { code, severity });
  };
}

export const defineError: Define = definer("error");
export const defineWarning: Define = definer("warning");
