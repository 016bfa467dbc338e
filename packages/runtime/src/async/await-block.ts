import { awaitNotAllowed } from "../errors.ts";
import { isThenable } from "../values/conversions.ts";
import { handledWithin } from "../values/handled.ts";
import type { Body, Printer } from "../values/printer.ts";
import { Block, type Branch } from "./block.ts";
import { beginStreaming } from "./streaming.ts";

export interface AwaitParts {
  promise?: () => unknown;
  fallback?: Body;
  fulfilled?: Branch;
  rejected?: Branch;
}

/** `{#await}` */
export function awaitBlock(out: Printer, { promise, fallback, fulfilled, rejected }: AwaitParts): void {
  if (out.context.blocks === "refused") throw awaitNotAllowed();
  const isStreamed = beginStreaming(out);
  const block = new Block(out);

  function renderContent(content: Printer): void {
    const write = (value: unknown): void => fulfilled && void content.run(fulfilled, value);
    const value = promise?.();
    if (isThenable(value)) content.boundary.wait(value, write, handledWithin);
    else write(handledWithin(value));
  }

  if (rejected) block.attempt(renderContent, (error) => block.recover(rejected, error, isStreamed), true);
  else block.attempt(renderContent, isStreamed ? (error) => block.failLate(error) : undefined);
  if (isStreamed && block.isHolding) block.showFallback(fallback);
}
