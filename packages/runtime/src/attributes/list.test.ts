import { expect, test } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { page, view } from "../index.ts";

test("one element sees spreads with any keys, in any order", async () => {
  const { default: Tag } = await load('<i a="1" {...props.first} b={2} {...props.second} />');
  const cases = [
    [{ c: 3 }, {}, 'a="1" c="3" b="2"'],
    [{}, { c: 3 }, 'a="1" b="2" c="3"'],
    [{ b: 3, A: 4 }, null, 'A="4" b="2"'],
    [{ c: 3, children: 0, d: 4 }, false, 'a="1" c="3" d="4" b="2"'],
    [{ c: 3 }, { d: 4, children: 0 }, 'a="1" c="3" b="2" d="4"'],
    [Object.create({ c: 3 }), { a: null }, 'b="2"'],
  ];
  for (const [first, second, expected] of [...cases, ...cases.toReversed()]) {
    expect(view(Tag, { first, second })).toBe(`<i ${expected}></i>`);
  }
  expect(() => view(Tag, { first: new Map() })).toThrow("Cannot spread");
});

test("one element sees pages with other nonces, or none", async () => {
  const { default: Tag } = await load('<p><script nonce="own" {...{}}></script></p>');
  for (const nonce of ["a", undefined, "b"]) {
    expect(page(Tag, {}, { nonce }).body).toBe(`<p><script nonce="${nonce ?? "own"}"></script></p>`);
  }
});

test("keys and tags that never repeat stay right when the caches start afresh", async () => {
  const { default: Tag } = await load("<{props.tag} {...props.rest} />");
  for (let index = 0; index < 1200; index++) {
    const props = { tag: `x-${index}`, rest: { [`data-${index}`]: index } };
    expect(view(Tag, props)).toBe(`<x-${index} data-${index}="${index}"></x-${index}>`);
  }
});
