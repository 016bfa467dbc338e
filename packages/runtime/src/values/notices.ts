// What only a render can find out, and the dev server warns of. Outside dev nothing listens.

/** Plain data, since the dev server may be in another process. It quotes no value, which may be private. */
export type Notice = DroppedCode | MissingLocals;

/** A guard kept a library from running a value, or the entry `key` of one. */
interface DroppedCode {
  kind: "droppedCode";
  attribute: string;
  key?: string;
  /** JSX has no place in compiled markup. This is the call that made the tag, and where its compiler says that it stands. */
  jsxTag?: { stack: string; line: number | undefined; column: number | undefined };
}

/** A key of `page.locals` was read in a render that was given none. */
interface MissingLocals {
  kind: "missingLocals";
  key: string;
  /** It may be read where nothing is being printed, so the place comes from the call stack. */
  stack: string;
}

let listener: ((notice: Notice) => void) | undefined;

export function onNotice(listen: (notice: Notice) => void): void {
  listener = listen;
}

/** Reports a notice about the markup that is being printed. */
export function notify(notice: Notice): void {
  listener?.(notice);
}

/** The result of `run`, and the notices that it reports, which so do not reach the dev server. */
export function noticesOf<Result>(run: () => Result): [Result, Notice[]] {
  const notices: Notice[] = [];
  const outer = listener;
  listener = (notice) => notices.push(notice);
  try {
    return [run(), notices];
  } finally {
    listener = outer;
  }
}
