import { describe, expect, test } from "vitest";
import { render, renderPage } from "../../../compiler/test/render.ts";
import { bodyOf, replay } from "../../test/replay.ts";
import { gate, reader, start, turns } from "../../test/streams.ts";

const props = {
  ok: async (value = "ok") => value,
  fail: async () => {
    throw new Error("secret");
  },
  raise: () => {
    throw new Error("secret");
  },
};

const cases = [
  ["a value", "{#await props.ok()}…{:then value}{value}{/await}", "ok"],
  ["a pattern", "{#await props.ok({ a: [1] })}…{:then { a: [first] }}{first}{/await}", "1"],
  ["no promise", "{#await}…{:then}{props.ok()}{/await}", "ok"],
  ["a plain value", "{#await 5}…{:then value}{value}{/await}", "5"],
  ["no {:then}", "a{#await props.ok()}…{/await}b", "ab"],
  ["a rejection", "{#await props.fail()}…{:then}no{:catch { message }}{message}{/await}", "secret"],
  ["a throw in its expression", "{#await props.raise()}…{:then}no{:catch}caught{/await}", "caught"],
  ["a throw in {:then}", "{#await props.ok()}…{:then}partial{props.raise()}{:catch}caught{/await}", "caught"],
  ["a late failure in {:then}", "{#await}…{:then}partial{props.fail()}{:catch}{props.ok()}{/await}", "ok"],
  [
    "a failure of a block inside",
    "{#await props.ok()}…{:then}partial{#await props.fail()}…{/await}{:catch}caught{/await}",
    "caught",
  ],
  [
    "a failure in an inner {:catch}",
    "{#await}…{:then}{#await props.fail()}…{:catch}{props.fail()}{/await}{:catch}outer{/await}",
    "outer",
  ],
  ["a fallback that never finishes", "{#await props.ok()}{new Promise(() => {})}{:then}done{/await}", "done"],
  ["a loop's values", "{#for n in [1, 2]}{#await props.ok(n)}…{:then m}{n}{m}{/await}{/for}", "1122"],
];

describe.each(cases)("a block with %s", (_, source, expected) => {
  test("renders in place after ready() and in a fragment", async () => {
    expect((await renderPage(source, props)).body).toBe(expected);
    expect(await render(source, props)).toBe(expected);
  });

  test("streams to the same", async () => {
    const errors = [];
    const response = await (await start(source, props, { onError: (error) => errors.push(error) })).toResponse();
    expect([bodyOf(replay(await response.text())), errors]).toEqual([expected, []]);
  });
});

describe("a block", () => {
  test("that is dropped takes its head and styles along", async () => {
    const files = {
      "main.tidos": `---\nimport Part from "./Part.tidos";\n---\n{#await props.ok()}<Part />{:then}<Part />{props.fail()}{:catch}x{/await}`,
      "Part.tidos": "<head><title>Part</title></head><p></p><style>p { top: 0 }</style>",
    };
    expect((await renderPage(files, props)).head).toBe("");
  });

  test("with nothing to wait for leaves the page synchronous", async () => {
    expect((await start("{#await}{props.raise()}{:then}now{/await}", props)).body).toBe("now");
  });

  test.each(["{#await props.fail()}…{/await}", "{#await}…{:then}{props.raise()}{/await}"])(
    "without {:catch} rejects ready(), and in a stream goes to onError alone: %s",
    async (source) => {
      await expect(renderPage(source, props)).rejects.toThrow("secret");
      await expect(render(source, props)).rejects.toThrow("secret");
      const errors = [];
      const made = await start(`a${source}b`, props, { onError: (error) => errors.push(error.message) });
      const text = await (await made.toResponse()).text();
      expect(bodyOf(replay(text))).toBe("ab");
      expect(text).not.toContain("secret");
      expect(errors).toEqual(["secret"]);
    },
  );

  test("does not catch its fallback's error", async () => {
    await expect(start("{#await props.ok()}{props.raise()}{:catch}caught{/await}", props)).rejects.toThrow("secret");
  });

  test.each([
    ["a fragment", "{#await props.ok()}…{:then v}{v}{/await}", { fragment: true }, "ok"],
    ["XML", { "a.xml.tidos": "<a>{#await props.ok()}…{:then v}{v}{/await}</a>" }, {}, "<a>ok</a>"],
    ["a template", "<template>{#await props.ok()}…{:then v}{v}{/await}</template>", {}, "<template>ok</template>"],
    ["a noscript", "<noscript>{#await props.ok()}…{:then v}{v}{/await}</noscript>", {}, "<noscript>ok</noscript>"],
  ])("in %s holds the response and renders in place", async (_, files, options, expected) => {
    const text = await (await (await start(files, props, options)).toResponse()).text();
    expect(bodyOf(text) ?? text).toBe(expected);
  });

  test.each(["<head><Block /></head>", "<textarea>{Block({})}</textarea>"])("is refused in %s", async (markup) => {
    const files = {
      "main.tidos": `---\nimport Block from "./Block.tidos";\n---\n${markup}`,
      "Block.tidos": "{#await 1}{/await}",
    };
    await expect(start(files)).rejects.toThrow("{#await} cannot stand in");
  });

  test("shows nothing of failed content while its {:catch} waits, nor after an abort", async () => {
    const inner = gate();
    const controller = new AbortController();
    const source = "a{#await}…{:then}partial{#await props.inner}…{/await}{:catch}{new Promise(() => {})}{/await}b";
    const body = reader(await (await start(source, { inner: inner.promise }, controller)).toResponse());
    await body.until("partial");
    inner.fail(new Error("secret"));
    await turns();
    controller.abort();
    expect(bodyOf(replay(await body.rest()))).toBe("ab");
  });
});
