import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { sources } from "../../test/random-tree-sources.ts";
import { printsErrors, reference, retimed, trees, withoutIds } from "../../test/random-tree.ts";
import { bodyOf, replay } from "../../test/replay.ts";
import { reader, turns, unhandledRejections } from "../../test/streams.ts";
import { page, viewAsync } from "../index.ts";

const visitors = [
  { name: "first:", lang: "de", nonce: "one" },
  { name: "second:", lang: "ja", nonce: "two" },
  { name: "third:", lang: "nl", nonce: "three" },
];

const numRuns = Number(process.env.TIDOS_TREES ?? 300);

const visit = fc.record({
  trees,
  mode: fc.constantFrom("ready", "view", "stream", "stream", "stream", "abort", "cancel"),
  startsAfter: fc.nat(3),
  pause: fc.nat(3),
});

test("overlapping renders of random trees each match the reference", async () => {
  const unhandled = unhandledRejections();
  const Forest = (await load(sources)).default;
  const allSources = { open: 0 };
  const seen = { failed: 0, buffered: 0, streamed: 0, lost: 0, stopped: 0 };

  async function check({ trees, mode, startsAfter, pause }, index) {
    const visitor = visitors[index];
    const secret = `secret of ${visitor.name}`;
    const errors = [];
    const controller = new AbortController();
    const options = {
      lang: visitor.lang,
      nonce: visitor.nonce,
      locals: { name: visitor.name, sources: allSources },
      signal: controller.signal,
      onError: (error) => error.message === "planted" || errors.push(error.message),
    };
    const make = async () => page(Forest, { trees }, options);
    const isBuffered = mode === "ready" || mode === "view";
    const expected = reference(trees, visitor, isBuffered ? "buffered" : "streamed");
    // Whether a `{#try}` fails before what is around it is dropped depends on timing.
    const mayReport = JSON.stringify(trees).includes('"try"');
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
      expect(withoutIds(await result)).toBe(mode === "view" ? bodyOf(expected.document) + entries : expected.document);
      return expect(errors.filter((message) => !mayReport || message !== secret)).toEqual([]);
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
    expect(withoutIds(replay(body.text))).toBe(expected.document);
    // A block that failed inside one that failed later is reported too.
    expect(errors.length).toBeGreaterThanOrEqual(expected.lost);
    if (expected.lost === 0 && !JSON.stringify(trees).match(/"try"|"rows"/)) expect(errors).toEqual([]);
    if (body.text.includes("<script")) seen[expected.lost ? "lost" : "streamed"]++;
  }

  const property = fc.asyncProperty(fc.array(visit, { minLength: 3, maxLength: 3 }), async (visits) => {
    await Promise.all(visits.map(check));
  });
  await fc.assert(property, { seed: 5, numRuns });
  await turns(40);
  expect(unhandled).toEqual([]);
  expect(allSources).toEqual({ open: 0 });
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(30);
});

const quiet = () => ({ ...visitors[0], locals: { name: "first:", sources: { open: 0 } }, onError() {} });
const soundTrees = trees.filter((list) => reference(list, visitors[0], "buffered") !== undefined);

test("a page is the same, ids too, whatever the timing and however it is read", async () => {
  const Forest = (await load(sources)).default;
  let idCount = 0;
  const property = fc.asyncProperty(soundTrees, async (list) => {
    const make = (shift, options = {}) => page(Forest, { trees: retimed(list, shift) }, { ...quiet(), ...options });
    const [whole, ...others] = await Promise.all([
      make(0).ready().then(String),
      make(4).ready().then(String),
      make(2)
        .toResponse()
        .then(async (response) => replay(await response.text())),
      make(7, { stream: false })
        .toResponse()
        .then((response) => response.text()),
    ]);
    expect(others).toEqual([whole, whole, whole]);
    const ids = whole.match(/<b id="[^"]*">/g) ?? [];
    expect(new Set(ids).size).toBe(ids.length);
    idCount += ids.length;
  });
  await fc.assert(property, { seed: 6, numRuns: numRuns / 3 });
  expect(idCount).toBeGreaterThan(100);
});

test("a fragment equals its part of the page, and what it skips is no unhandled rejection", async () => {
  const unhandled = unhandledRejections();
  const Main = (
    await load({
      "Main.tidos": `---
import Forest from "./Forest.tidos";
import { plant } from "./helpers.ts";
const skipped = plant(props.path);
const id = uniqueId();
---
{#await props.path.reduce((value, step) => value[step], skipped)}{:catch}{/await}<Forest trees={props.before} />{#fragment part}<main {id}><Forest trees={props.inside} /></main>{/fragment}`,
      ...sources,
    })
  ).default;
  const path = fc.array(fc.constantFrom("key", 0, 5), { maxLength: 3 });
  const property = fc.asyncProperty(soundTrees, soundTrees, path, async (before, inside, path) => {
    const options = { ...quiet(), idPrefix: "p" };
    const whole = await page(Main, { before, inside, path }, options).ready();
    const part = await page(Main, { before, inside: retimed(inside, 3), path }, { ...options, only: "part" }).ready();
    expect(part.body).toBe(/<main[^]*<\/main>/.exec(whole.body)[0]);
  });
  await fc.assert(property, { seed: 7, numRuns: numRuns / 6 });
  await turns(40);
  expect(unhandled).toEqual([]);
});
