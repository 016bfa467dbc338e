// A part of the matrix in `hosts/swaps.test.ts`: every swap once, and boosting under each policy.
import { describe } from "vitest";
import { testSwaps } from "./support/swaps.ts";

describe("build", () => testSwaps("build", (policy, swap) => policy === "nonce" || swap === "boost"));
describe("dev", () => testSwaps("dev", (policy, swap) => swap === (policy === "nonce" ? "rows" : "boost")));
