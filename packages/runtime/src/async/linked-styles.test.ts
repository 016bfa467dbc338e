import { afterAll, beforeAll, expect, test } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { replay } from "../../test/replay.ts";
import { turns } from "../../test/streams.ts";
import { linkStyles } from "../document/linked-styles.ts";
import { setLinker } from "../document/linker.ts";
import { page, viewAsync } from "../index.ts";

// The linker is the whole process's, and other test files share this one.
beforeAll(() => linkStyles((name) => `/${name}`));
afterAll(() => setLinker(undefined));

const props = {
  fail: () => turns().then(() => Promise.reject(new Error("failed"))),
  rows: () => [turns(), turns(3)],
};
const quiet = { onError() {} };

test.each([
  ["{#try}<Wide />{props.fail()}{:catch}{/try}", false],
  ["{#try}{props.fail()}{:catch}<Wide />{/try}", true],
  ["{#try}<Wide />{#await props.fail()}{/await}{:catch}{/try}", false],
  ["{#for await _ in props.rows()}<Wide />{/for}", true],
  ["{#for await _ in props.rows()}{:pending}<Wide />{/for}", false],
  ["{#for await _ in props.rows()}<Wide />{props.fail()}{:catch}{/for}", false],
  ["{#for await _ in props.rows()}<Row />{/for}", true],
])("with linked styles, %s has page-wide CSS: %s", async (markup, hasIt) => {
  const files = {
    "main.tidos": `---\nimport Wide, { Row } from "./Wide.tidos";\n---\n${markup}`,
    "Wide.tidos": "---\nexport { Row };\n---\n<p></p>{#snippet Row()}<hr>{/snippet}<style global>a { top: 0 }</style>",
  };
  const { default: Main } = await load(files, { host: { linked: { scopeId: "a" } } });
  const whole = String(await page(Main, props, quiet).ready());
  expect(whole.includes('href="/tidos-')).toBe(hasIt);
  expect(replay(await (await page(Main, props, quiet).toResponse()).text())).toBe(whole);
  // In a fragment, a class stands in for the link, and it is the one that the page's marker names.
  const loaderClass = /class="([^"]+)"/.exec(await viewAsync(Main, props, quiet))?.[1];
  expect(/<template tidos='\["",\["","([^"]+)"/.exec(whole)?.[1]).toBe(loaderClass);
  expect(loaderClass !== undefined).toBe(hasIt);
});
