import type { ErrorPayload } from "vite";

export type OverlayError = ErrorPayload["err"];

/** How the styles of one file changed. */
export interface StyleChange {
  className: string;
  /** The text of each `<style>`. */
  before: string[];
  after: string[];
  /** False if only those texts changed, so that they can be swapped one for one. */
  reshaped: boolean;
}

/** What the dev server tells the open pages. */
export type Message =
  { type: "reload" } | { type: "styles"; changes: StyleChange[] } | { type: "error"; error: OverlayError };
