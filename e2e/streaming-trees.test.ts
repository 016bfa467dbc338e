import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../packages/compiler/test/render.ts";
import { page } from "#runtime";
import { send } from "#runtime/node";
import { listen } from "../packages/runtime/test/loopback.ts";
import { sources } from "../packages/runtime/test/random-tree-sources.ts";
import { reference, trees, withoutIds } from "../packages/runtime/test/random-tree.ts";
import { useBrowser } from "./support/index.ts";
import { nonceOnly } from "./support/streaming.ts";

const open = useBrowser();

test("random trees load as the reference says", async () => {
  const visitor = { name: "user:", lang: "en", nonce: "abc" };
  const Forest = (await load(sources)).default;
  const cases = fc
    .sample(trees, { seed: 11, numRuns: Number(process.env.TIDOS_TREES ?? 60) })
    .map((list) => ({ list, expected: reference(list, visitor, "streamed")?.document }))
    .filter(({ expected }) => expected);
  const url = await listen((request, response) => {
    const [, kind, index] = request.url.split("/");
    if (!cases[index]) return response.writeHead(404).end();
    response.setHeader("content-security-policy", nonceOnly).setHeader("content-type", "text/html; charset=utf-8");
    if (kind === "expected") return response.end(cases[index].expected);
    const options = { ...visitor, locals: { ...visitor, sources: { open: 0 } }, onError: () => {} };
    return send(response, page(Forest, { trees: cases[index].list }, options));
  });
  const tab = await open("about:blank");
  const markupAt = async (path) => (await tab.goto(url + path), withoutIds(await tab.content()));
  for (const index of cases.keys())
    expect(await markupAt(`/streamed/${index}`)).toBe(await markupAt(`/expected/${index}`));
  expect([cases.length > 40, tab.problems]).toEqual([true, []]);
});
