import type { ErrorPayload } from "vite";

export type OverlayError = ErrorPayload["err"];

/** How the styles of one file changed. */
export interface StyleChange {
  /** The file's scope class, which its other classes start with, and then its loader classes. */
  classes: string[];
  /** The text of each `<style>`. */
  before: string[];
  after: string[];
  /** Elements' classes or the list of blocks changed too, so replacing the texts one for one is not enough. */
  isStructural: boolean;
}

/** What the dev server tells the open pages. */
export type Message =
  | { type: "reload" }
  | { type: "styles"; changes: StyleChange[] }
  | { type: "linked" }
  | { type: "error"; error: OverlayError };
