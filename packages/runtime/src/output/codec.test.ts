import { afterEach, expect, test, vi } from "vitest";

afterEach(() => void vi.unstubAllGlobals());

test.each(["Node.js/22", "Cloudflare-Workers"])(
  "on %s, text and bytes come back as they were written",
  async (userAgent) => {
    vi.stubGlobal("navigator", { userAgent });
    vi.resetModules();
    const { page, raw, view } = await import("../index.ts");
    const encodeInto = vi.spyOn(TextEncoder.prototype, "encodeInto");
    for (const unit of ["a", "\ufeffé", "日😀\ud800"]) {
      for (const count of [1, 50, 2000, 70_000]) {
        const text = unit.repeat(count);
        const rendered = page(raw(text), { fragment: true });
        rendered.addElementsToHead("title", raw(`<title>${unit}</title>`));
        const expected = `${text}<title>${unit}</title>`.toWellFormed();
        expect(Buffer.compare(rendered.toBytes(), Buffer.from(expected))).toBe(0);
        expect(rendered.toString() === expected).toBe(true);
        expect(view(raw(text)) === text.toWellFormed()).toBe(true);
      }
    }
    expect(encodeInto.mock.calls.length > 0).toBe(userAgent === "Cloudflare-Workers");
    encodeInto.mockRestore();
  },
);
