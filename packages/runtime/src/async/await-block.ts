import { noteError } from "../dev.ts";
import { awaitNotAllowed } from "../errors.ts";
import { isThenable } from "../values/conversions.ts";
import { handledWithin } from "../values/handled.ts";
import type { Body, Printer } from "../values/printer.ts";
import { childBoundary, type Boundary } from "./boundary.ts";
import { hasReaders } from "./readers.ts";
import { type Region, show } from "./region.ts";
import { stream } from "./stream.ts";

type Branch = (out: Printer, value: unknown) => void;

export interface AwaitParts {
  promise?: () => unknown;
  fallback?: Body;
  fulfilled?: Branch;
  rejected?: Branch;
}

/** `{#await}`. Each part renders in a boundary of its own, so that it can be dropped whole. */
export function awaitBlock(out: Printer, { promise, fallback, fulfilled, rejected }: AwaitParts): void {
  const { context } = out;
  const outer = out.boundary as Boundary;
  const { work } = outer;
  if (context.blocks === "refused") throw awaitNotAllowed();
  const streamed = context.blocks === "streamed";
  const region: Region = out.fork();
  const fallbackBoundary = childBoundary(outer, releaseOuter, (error) => outer.fail(error));
  let holding = true;

  /** The outer boundary waits until the block has something to show. */
  function releaseOuter(): void {
    if (holding) outer.release();
    holding = false;
  }

  function change(content: Printer | undefined): void {
    show(region, content);
    if (streamed) (work.changedBlocks ??= []).push(region);
  }

  function settle(content: Printer | undefined): void {
    fallbackBoundary.drop();
    region.block = { waiting: false, canChange: (content?.boundary as Boundary | undefined)?.catches ?? false };
    change(content);
    releaseOuter();
  }

  function attempt(onError: (error: unknown) => void, task: Body): void {
    const boundary = childBoundary(outer, () => settle(content), onError);
    const content = region.fork(context, boundary);
    boundary.catches = onError === caught;
    boundary.hold();
    boundary.finish(() => task(content));
  }

  function caught(error: unknown): void {
    if (region.block?.waiting === false) {
      // A block inside the finished content has failed, and that content must not outstay it.
      region.block.waiting = true;
      change(undefined);
    }
    attempt(uncaught, (content) => content.run(() => rejected?.(content, error)));
  }

  function uncaught(error: unknown): void {
    if (!streamed) return outer.fail(error);
    let catcher: Boundary | undefined = outer;
    while (catcher && !catcher.catches) catcher = catcher.parent;
    if (catcher) return catcher.fail(error);
    (work.blockErrors ??= []).push(error);
    noteError(error, true);
    if (hasReaders(work)) work.reportBlockErrors();
    settle(undefined);
  }

  out.embed(region);
  outer.hold();
  attempt(rejected ? caught : uncaught, (content) => {
    const write = (value: unknown): void => {
      handledWithin(value);
      content.run(() => fulfilled?.(content, value));
    };
    const value = promise?.();
    if (isThenable(value)) content.boundary.wait(value, write);
    else write(value);
  });
  if (!streamed) return;
  work.stream = stream;
  if (!holding) return;

  const placeholder = region.fork(context, fallbackBoundary);
  region.block = { waiting: true, canChange: true };
  show(region, placeholder);
  fallbackBoundary.hold();
  fallbackBoundary.finish(() => fallback && placeholder.run(fallback));
}
