/** What is wrong and how to fix it, not yet tied to a place. */
export interface Problem {
  code: string;
  message: string;
}

/** An entry of the catalogue. Calling it words the problem. */
export interface Definition<Arguments extends unknown[] = never> {
  (...details: Arguments): Problem;
  code: string;
  severity: "error" | "warning";
}

type Define = <Arguments extends unknown[]>(
  code: string,
  message: (...details: Arguments) => string,
) => Definition<Arguments>;

function definer(severity: Definition["severity"]): Define {
  return (code, message) =>
    Object.assign((...details: Parameters<typeof message>) => ({ code, message: message(...details) }), {
      code,
      severity,
    });
}

export const defineError: Define = definer("error");
export const defineWarning: Define = definer("warning");
