import { describe } from "vitest";
import { modes, testSwaps } from "../support/swaps.ts";

describe.each(modes)("%s", (mode) => testSwaps(mode, () => true));
