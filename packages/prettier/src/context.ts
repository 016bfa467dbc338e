import type { ParserOptions } from "prettier";
import type { Embedder } from "./embed.ts";
import type { Source } from "./source.ts";

/** What each function that prints markup needs. */
export interface PrintContext {
  source: Source;
  options: ParserOptions;
  embedder: Embedder;
}
