// Calls of the runtime that go into the middle of the user's code.
import type * as babel from "@babel/types";
import type { Span } from "../nodes.ts";
import type { Generator } from "./generator.ts";
import type { Js } from "./js.ts";

/** The order of the insertions at one offset: what is inside closes first and opens last. */
const roles = ["closes call", "closes block", "statement", "opens block", "opens call"] as const;

export type Insertion = [offset: number, role: (typeof roles)[number], text: string];

/** Makes the code from `start` to `end` the argument of a call. */
export function callAround(callee: string, { start, end }: Pick<babel.Node, "start" | "end">): Insertion[] {
  return [
    [start!, "opens call", `${callee}(`],
    [end!, "closes call", ")"],
  ];
}

export function copyWith(generator: Generator, { start, end }: Span, insertions: Insertion[]): Js {
  const pieces: Js[] = [];
  const inOrder = insertions.toSorted((a, b) => a[0] - b[0] || roles.indexOf(a[1]) - roles.indexOf(b[1]));
  for (const [offset, , text] of inOrder) {
    pieces.push(generator.copy({ start, end: offset }), text);
    start = offset;
  }
  return [pieces, generator.copy({ start, end })];
}

export function statementWith(generator: Generator, statement: babel.Statement, insertions: Insertion[]): Js {
  if (insertions.length === 0) return generator.statement(statement);
  return [copyWith(generator, { start: statement.start!, end: statement.end! }, insertions), ";"];
}
