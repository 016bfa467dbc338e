import { describe, expect, test } from "vitest";
import { load } from "../../../../compiler/test/render.ts";
import { svgComponent } from "../../../../compiler/test/svg.ts";
import { page, view, viewAsync } from "../../index.ts";

const withChildren = async (children: string) => (await load(`<props.Logo>${children}</props.Logo>`)).default;
const render = (attributes: string, props = {}) => view(svgComponent(`<svg ${attributes}/>`), props);

describe("props", () => {
  const box = 'viewBox="0 0 2 1"';
  const wide = `width="512" height="256" ${box}`;

  test.each([
    [wide, { width: 32 }, `width="32" height="16" ${box}`],
    [wide, { height: "1.5em" }, `width="3em" height="1.5em" ${box}`],
    [wide, { width: "100%" }, `width="100%" ${box}`],
    [wide, { width: 32, height: 32 }, `width="32" height="32" ${box}`],
    [`height="256" ${box}`, { width: 32 }, `${box} width="32"`],
    ['width="1in" height="36pt"', { width: 32 }, 'width="32" height="16" viewBox="0 0 96 48"'],
    ['width="100%" height="20"', { width: 32 }, 'width="32" height="20"'],
    [`style="width: 1em; height: 1em; top: 0" ${box}`, { width: 32 }, `style="top: 0" ${box} width="32"`],
    ['style="fill: blue;"', { style: "color: red" }, 'style="fill: blue;color: red"'],
    ['style="fill: blue"', { style: { marginTop: 0 } }, 'style="fill: blue;margin-top:0"'],
    ['style="fill: blue"', { style: undefined }, 'style="fill: blue"'],
    ['aria-hidden="true" role="presentation"', { "aria-label": "Home" }, 'aria-label="Home"'],
    ['aria-labelledby="a" role="img"', { "aria-label": "Home" }, 'role="img" aria-label="Home"'],
    ['aria-hidden="true"', { "aria-labelledby": "a" }, 'aria-labelledby="a"'],
    ['aria-hidden="true"', { "aria-label": undefined }, 'aria-hidden="true"'],
    ['aria-hidden="false"', { "aria-label": "A", "aria-hidden": "true" }, 'aria-hidden="true" aria-label="A"'],
  ])("on %s, %j gives %s", (attributes, props, expected) => {
    expect(render(attributes, props)).toBe(`<svg ${expected}></svg>`);
  });

  test("a <title> among the children takes the place of the file's name", async () => {
    const Logo = svgComponent('<svg aria-hidden="true" aria-label="File"><title>File</title><g/></svg>');
    expect(view(await withChildren("<g /><title>Home</title>"), { Logo })).toBe(
      "<svg><g></g><g></g><title>Home</title></svg>",
    );
    expect(view(await withChildren("<g><title>Part</title></g>"), { Logo })).toContain('"File"><title>File</title>');
  });
});

describe("each copy has ids of its own", () => {
  const Logo = svgComponent('<svg><g id="a"/><use href="#a"/></svg>');
  const [plainId] = idsIn(view(Logo));

  function idsIn(markup: string) {
    const ids = [...markup.matchAll(/ id=\\?"(\w+)/g)].map((match) => match[1]);
    expect([...markup.matchAll(/ href=\\?"#(\w+)/g)].map((match) => match[1])).toEqual(ids);
    expect(new Set(ids).size).toBe(ids.length);
    return ids;
  }

  /** Promises that settle in the given order, each in a task of its own. */
  function inOrder(order: number[], value?: unknown) {
    const promises: Promise<unknown>[] = [];
    let last: Promise<unknown> = Promise.resolve();
    for (const index of order)
      promises[index] = last = last.then(() => new Promise((done) => setImmediate(done, value)));
    return promises;
  }

  const component = async (markup: string) =>
    (await load(`---\nconst { Logo, later } = props;\n---\n${markup}`)).default;

  test("and the first keeps the file's", async () => {
    const Main = await component("<Logo /><Logo><Logo /></Logo>{#for n in [1, 2]}<Logo />{/for}");
    const ids = idsIn(view(Main, { Logo }));
    expect([ids.length, ids[0]]).toEqual([5, plainId]);
    expect(idsIn(page(Main, { Logo }).toString())).toEqual(ids);
  });

  test.each([
    "{later[0]}{later[1]}<Logo />",
    "<Logo />{later[0]}{later[1]}",
    "{#await later[0]}{:then}<Logo />{/await}{later[1]}<Logo />",
    "{#try}<Logo />{later[0].then(() => Promise.reject(0))}{:catch}{/try}{later[1]}<Logo /><Logo />",
  ])("whichever work ends first, in %s", async (markup) => {
    const Main = await component(markup);
    const run = (order: number[]) => viewAsync(Main, { Logo, later: inOrder(order, Logo({})) }, { onError() {} });
    const ids = idsIn(await run([0, 1]));
    expect([ids.length, ids[0]]).toEqual([3, plainId]);
    expect(idsIn(await run([1, 0]))).toEqual(ids);
  });

  test("in a stream, as in the whole page", async () => {
    const Main = await component("{#for each in later}{#await each}{:then}<Logo />{/await}{/for}<Logo />");
    const whole = idsIn((await page(Main, { Logo, later: inOrder([0, 1]) }).ready()).toString());
    expect(whole).toHaveLength(3);
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      const streamed = await (await page(Main, { Logo, later: inOrder(order) }).toResponse()).text();
      expect(idsIn(streamed)).toEqual([plainId, ...order.map((index) => whole[index])]);
    }
  });

  test("in a chosen fragment", async () => {
    const Main = await component("{#fragment a}<Logo /><Logo />{/fragment}");
    expect(idsIn(view(Main, { Logo }, { only: "a" }))).toEqual(idsIn(view(Main, { Logo })));
  });

  test("which idPrefix sets apart from those of another render", () => {
    expect(idsIn(view(Logo) + view(Logo, {}, { idPrefix: "a-1" }) + view(Logo, {}, { idPrefix: "a" }))).toHaveLength(3);
  });
});
