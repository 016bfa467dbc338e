// What the server, the page, the frame and its worker tell each other.
import type { SourceMap } from "tidos/compiler";

export interface Problem {
  kind: "error" | "warning";
  /** A diagnostic's code, or the class of a thrown error. */
  code: string;
  message: string;
  /** Both count from 1. */
  place?: { line: number; column: number };
  frame?: string;
}

/** A name, and where in the compiled code it stands. */
export interface Named {
  name: string;
  start: number;
  end: number;
}

export interface Program {
  code: string;
  /** The quoted name of each imported module, and the names that are taken from it. */
  imports: (Named & { taken: Named[] })[];
}

export interface Compiled {
  /** Absent if there is an error among the problems. */
  output?: Program & { css: string; map: SourceMap };
  problems: Problem[];
}

export type Report =
  | { type: "started" }
  | { type: "html"; html: string }
  /** `position` is in the compiled code. */
  | { type: "error"; code: string; message: string; position?: { line: number; column: number } }
  | { type: "done" };
