import { setImmediate } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import { type Files, load } from "../../compiler/test/render.ts";
import { page, type PageOptions } from "../src/index.ts";

/** A promise that the test settles. */
export function gate<Value = unknown>() {
  let open!: (value?: Value) => void;
  let fail!: (error: unknown) => void;
  const promise = new Promise<Value | undefined>((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { promise, open, fail };
}

export async function turns(count = 2) {
  for (let turn = 0; turn < count; turn++) await setImmediate();
}

/** The entry's page, with its async work still to come. */
export async function start(files: Files, props: object = {}, options: PageOptions = {}) {
  return page((await load(files)).default, props, options);
}

/** Reads a body one chunk at a time. `text` is all that has come. */
export function reader(response: Response) {
  const source = response.body!.getReader();
  const decoder = new TextDecoder();
  const self = {
    text: "",
    async next() {
      const { value } = await source.read();
      const text = value && decoder.decode(value, { stream: true });
      self.text += text ?? "";
      return text;
    },
    async until(part: string) {
      while (!self.text.includes(part)) expect(await self.next(), `${part} in ${self.text}`).toBeDefined();
    },
    async rest() {
      while ((await self.next()) !== undefined);
      return self.text;
    },
    cancel: () => source.cancel(),
  };
  return self;
}

/** Collects the running test's unhandled rejections. */
export function unhandledRejections() {
  const found: unknown[] = [];
  const listener = (reason: unknown) => found.push(reason);
  process.on("unhandledRejection", listener);
  onTestFinished(() => void process.off("unhandledRejection", listener));
  return found;
}
