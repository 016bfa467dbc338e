import type { Problem } from "../../diagnostics/define.ts";
import type { Tokens } from "../tokens.ts";

/** What a check gets: the tokens of the block, and a way to warn at one of them, or at those from `token` to `last`. */
export interface Reporter {
  readonly tokens: Tokens;
  warn(problem: Problem, token: number, last?: number): void;
}
