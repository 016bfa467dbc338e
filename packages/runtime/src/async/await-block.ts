import { noteError } from "../dev.ts";
import { awaitNotAllowed } from "../errors.ts";
import { isThenable } from "../output/values.ts";
import type { Body, Writer } from "../output/writer.ts";
import { handledWithin } from "./handled.ts";
import { hasReaders } from "./readers.ts";
import { type Region, show } from "./region.ts";
import { childScope, type Scope } from "./scope.ts";
import { stream } from "./stream.ts";

type Branch = (out: Writer, value: unknown) => void;

export interface AwaitParts {
  promise?: () => unknown;
  fallback?: Body;
  fulfilled?: Branch;
  rejected?: Branch;
}

/** `{#await}`. Each part renders in a scope of its own, so that it can be dropped whole. */
export function awaitBlock(out: Writer, { promise, fallback, fulfilled, rejected }: AwaitParts): void {
  const { scope: outer, context, render } = out;
  if (context.blocks === "refused") throw awaitNotAllowed();
  const streamed = context.blocks === "streamed";
  const region: Region = out.fork();
  const fallbackScope = childScope(outer, releaseOuter, (error) => outer.fail(error));
  let holding = true;

  /** The surroundings wait until the block has something to show. */
  function releaseOuter(): void {
    if (holding) outer.release();
    holding = false;
  }

  function settle(content: Writer | undefined): void {
    fallbackScope.drop();
    region.block = { waiting: false, canChange: content?.scope.catches ?? false };
    show(region, content);
    releaseOuter();
  }

  function attempt(onError: (error: unknown) => void, work: Body): void {
    const scope = childScope(outer, () => settle(content), onError);
    const content = region.fork(context, scope);
    scope.catches = onError === caught;
    scope.hold();
    scope.finish(() => work(content));
  }

  function caught(error: unknown): void {
    if (region.block?.waiting === false) {
      // A block inside the finished content has failed, and that content must not outstay it.
      region.block.waiting = true;
      show(region, undefined);
    }
    attempt(uncaught, (content) => content.run(() => rejected?.(content, error)));
  }

  function uncaught(error: unknown): void {
    if (!streamed) return outer.fail(error);
    let catcher: Scope | undefined = outer;
    while (catcher && !catcher.catches) catcher = catcher.parent;
    if (catcher) return catcher.fail(error);
    (render.blockErrors ??= []).push(error);
    noteError(error, true);
    if (hasReaders(render)) render.reportBlockErrors();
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
    if (isThenable(value)) content.scope.wait(value, write);
    else write(value);
  });
  if (!streamed) return;
  render.stream = stream;
  if (!holding) return;

  const placeholder = region.fork(context, fallbackScope);
  region.block = { waiting: true, canChange: true };
  show(region, placeholder);
  fallbackScope.hold();
  fallbackScope.finish(() => fallback && placeholder.run(fallback));
}
