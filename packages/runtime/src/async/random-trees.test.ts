import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { printsErrors, reference, sources, trees } from "../../test/random-tree.ts";
import { bodyOf, replay } from "../../test/replay.ts";
import { reader, turns, unhandledRejections } from "../../test/streams.ts";
import { page, viewAsync } from "../index.ts";

const visitors = [
  { name: "first:", lang: "de", nonce: "one" },
  { name: "second:", lang: "ja", nonce: "two" },
  { name: "third:", lang: "nl", nonce: "three" },
];

const visit = fc.record({
  trees,
  mode: fc.constantFrom("ready", "view", "stream", "stream", "stream", "abort", "cancel"),
  startsAfter: fc.nat(3),
  pause: fc.nat(3),
});

test("overlapping renders of random trees each match the reference", async () => {
  const unhandled = unhandledRejections();
  const Forest = (await load(sources)).default;
  const seen = { failed: 0, buffered: 0, streamed: 0, lost: 0, stopped: 0 };

  async function check({ trees, mode, startsAfter, pause }, index) {
    const visitor = visitors[index];
    const secret = `secret of ${visitor.name}`;
    const errors = [];
    const controller = new AbortController();
    const options = {
      lang: visitor.lang,
      nonce: visitor.nonce,
      locals: { name: visitor.name },
      signal: controller.signal,
      onError: (error) => errors.push(error.message),
    };
    const make = async () => page(Forest, { trees }, options);
    const isBuffered = mode === "ready" || mode === "view";
    const expected = reference(trees, visitor, isBuffered ? "buffered" : "streamed");
    await turns(startsAfter);

    const result =
      mode === "view"
        ? viewAsync(Forest, { trees }, options)
        : make().then(async (made) => (isBuffered ? (await made.ready()).toString() : made.toResponse()));
    if (!expected) {
      seen.failed++;
      return expect(result).rejects.toThrow(secret);
    }
    if (isBuffered) {
      seen.buffered++;
      const entries = /initial-scale=1">(.*)<\/head>/.exec(expected.document)[1];
      expect(await result).toBe(mode === "view" ? bodyOf(expected.document) + entries : expected.document);
      return expect(errors).toEqual([]);
    }

    const body = reader(await result);
    await body.next();
    await turns(pause);
    if (mode === "cancel") return body.cancel();
    if (mode === "abort") controller.abort();
    while ((await body.next()) !== undefined) await turns(pause);
    expect(body.text).toMatch(/<\/body><\/html>$/);
    if (!printsErrors(trees)) expect(body.text).not.toContain("secret");
    for (const other of visitors) if (other !== visitor) expect(body.text).not.toContain(other.name);
    expect(body.text).not.toMatch(new RegExp(`<(script|style)(?! nonce="${visitor.nonce}")`));
    expect(errors.filter((message) => message !== secret)).toEqual([]);
    if (mode === "abort") {
      seen.stopped++;
      return expect(replay(body.text)).not.toMatch(/<s>|<!--/);
    }
    expect(replay(body.text)).toBe(expected.document);
    // A block that failed inside one that failed later is reported too.
    expect(errors.length).toBeGreaterThanOrEqual(expected.lost);
    if (expected.lost === 0) expect(errors).toEqual([]);
    if (body.text.includes("<script")) seen[expected.lost ? "lost" : "streamed"]++;
  }

  const property = fc.asyncProperty(fc.array(visit, { minLength: 3, maxLength: 3 }), async (visits) => {
    await Promise.all(visits.map(check));
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
  await turns(40);
  expect(unhandled).toEqual([]);
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(30);
});
