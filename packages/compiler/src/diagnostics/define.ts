/** What is wrong and how to fix it, not yet tied to a place. */
export interface Problem {
  code: string;
  message: string;
  fix?: Fix;
}

/** The edit that the message asks for, in a form that a tool can apply. */
export interface Fix {
  insert: string;
  at: "error" | "end of file";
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
  fix?: (...details: NoInfer<Arguments>) => Fix,
) => Definition<Arguments>;

function definer(severity: Definition["severity"]): Define {
  return (code, message, fix) => {
    const describe = (...details: Parameters<typeof message>): Problem => {
      const problem = { code, message: message(...details) };
      return fix ? { ...problem, fix: fix(...details) } : problem;
    };
    return Object.assign(describe, { code, severity });
  };
}

export const defineError: Define = definer("error");
export const defineWarning: Define = definer("warning");
