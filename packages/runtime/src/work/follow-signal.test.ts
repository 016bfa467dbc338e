import { getEventListeners } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { gate, turns } from "../../test/streams.ts";
import { page } from "../index.ts";

describe("the signal option", () => {
  test("rejects ready() with its reason, fires page.signal, and renders no more", async () => {
    const controller = new AbortController();
    const slow = gate();
    let rendered = false;
    const made = page(() => slow.promise, {}, { signal: controller.signal });
    const ready = made.ready();
    controller.abort(new Error("too slow"));
    await expect(ready).rejects.toThrow("too slow");
    expect(made.signal.aborted).toBe(true);
    slow.open({ toRender: () => (rendered = true) });
    await turns();
    expect(rendered).toBe(false);
  });

  test("may have fired already, and does nothing to a finished page", async () => {
    const options = { signal: AbortSignal.abort(new Error("gone")) };
    await expect(page(async () => "late", {}, options).toResponse()).rejects.toThrow("gone");
    expect((await page(() => "now", {}, options).ready()).body).toBe("now");
  });

  test("reaches page.signal with its reason, also after a synchronous render", () => {
    const controller = new AbortController();
    const { signal } = page(() => "now", {}, { signal: controller.signal });
    controller.abort("why");
    expect([signal.aborted, signal.reason]).toEqual([true, "why"]);
  });

  test("has one listener for any number of pages, and none once they are done", async () => {
    const { signal } = new AbortController();
    const slow = gate();
    const pages = Array.from({ length: 200 }, () =>
      page((_, page) => page.signal && slow.promise, {}, { signal }).ready(),
    );
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    slow.open();
    await Promise.all(pages);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("stops every page that shares it", async () => {
    const controller = new AbortController();
    const pages = Array.from({ length: 200 }, () =>
      page(() => gate().promise, {}, { signal: controller.signal }).ready(),
    );
    controller.abort("why");
    expect(await Promise.allSettled(pages)).toEqual(pages.map(() => ({ status: "rejected", reason: "why" })));
  });

  test.each([
    ["synchronous", () => "now"],
    ["async", () => turns()],
  ])("does not keep %s pages that listen to page.signal", async (_, work) => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const { signal } = new AbortController();
    const Listener = (_, page) => (page.signal.addEventListener("abort", () => page), work());
    const visit = async () => new WeakRef(await page(Listener, {}, { signal }).ready());
    const pages = await Promise.all(Array.from({ length: 500 }, visit));
    await turns();
    collect();
    expect(pages.filter((reference) => reference.deref()).length).toBeLessThan(70);
    expect(signal.aborted).toBe(false);
  });
});
