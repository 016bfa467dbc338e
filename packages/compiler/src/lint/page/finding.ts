import type { Problem } from "../../diagnostics/define.ts";

/** A problem in rendered markup. Its offsets are in that markup. */
export interface Finding {
  offset: number;
  /** The other element that it involves, if any. */
  otherOffset?: number;
  /** Makes this a problem only if a parent has passed these classes, which the markup alone cannot tell. */
  swap?: { classes: string[]; triggerOffset: number };
  /** `otherPlace` names the source of that element, and is `undefined` if both have the same source. */
  describe(otherPlace: string | undefined): Problem;
}
