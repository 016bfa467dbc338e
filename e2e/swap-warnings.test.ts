// What the dev server says of answers to swaps that would go wrong in silence.
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { App, fetchText } from "./support/index.ts";

const page = (markup: string, code = "") =>
  `---\nimport Like from "./Like.tidos"; import Plain from "./Plain.tidos"; import { tokenOf } from "./token.js";\n${code}\n---\n${markup}`;

/** A name that ends in `Answer` renders as a fragment, and one that starts with `Given` gets locals. */
const pages = {
  MixedAnswer: page("<p>1</p>\n{#for n in [1, 2]}<tr><td>{n}</td></tr>{/for}"),
  WrappedAnswer: page('<p>1</p><hx-partial hx-target="tbody"><tr><td>1</td></tr></hx-partial>'),
  TokenAnswer: page("{#for n in [1, 2]}<input value={page.locals.token}>{/for}"),
  LateAnswer: page("{user}", "await null; const { user } = page.locals;"),
  HelperAnswer: page("<p>\n{tokenOf(page)}</p>"),
  OwnAnswer: page("<p>{page.locals.token}</p>", "page.locals.token = 1;"),
  GivenAnswer: page("<p>{page.locals.token}</p>"),
  Passed: page('<Like class="wide" />\n<Like class={wide} /><Like />', 'const wide = ["w-full"];'),
  Scoped: page('<Like {...{ class: "wide" }} /><style>.wide { width: 100% }</style>'),
  WaysOut: page('<div class="wide"><Like /></div>{#fragment like}<Like class="wide" />{/fragment}'),
  Requester: page('<Plain class="wide" hx-post="/like" hx-swap="outerHTML" />'),
  Excused: page('{/* tidos-ignore lost-class */}<Like class="wide" />'),
  Last: page('<Like class="wide" />'),
};
let app: App;
let server: Awaited<ReturnType<App["dev"]>>;

beforeAll(async () => {
  app = new App({
    ...Object.fromEntries(Object.entries(pages).map(([name, source]) => [`${name}.tidos`, source])),
    "Like.tidos": '<button class={["like", props.class]} hx-post="/like" hx-swap="outerHTML">Like</button>',
    "Plain.tidos": "<button {...props}>Go</button>",
    "token.js": "export const tokenOf = (page) => page.locals.token;",
    "server.js": `import { page } from "tidos";
const pages = import.meta.glob("./*.tidos", { eager: true, import: "default" });
export default {
  fetch({ url }) {
    const name = new URL(url).pathname.slice(1);
    const options = { fragment: name.endsWith("Answer"), locals: name.startsWith("Given") ? {} : undefined };
    return page(pages[\`./\${name}.tidos\`], {}, options);
  },
};`,
    "vite.config.js": 'import tidos from "tidos/vite";\nexport default { plugins: [tidos({ server: "server.js" })] };',
  });
  server = await app.dev();
  for (const name of Object.keys(pages)) for (const _ of [1, 2]) await fetchText(`${server.url}/${name}`);
  await vi.waitFor(() => expect(server.output()).toContain("Last.tidos"), { timeout: 60_000 });
});
afterAll(() => app?.close());

test("each mistake is told once at its place, and nothing else is", () => {
  const told = [...server.output().matchAll(/(\w+\.tidos:\d+):\d+: .*\[([a-z-]+)\]/g)];
  expect(told.map(([, place, code]) => `${place} ${code}`)).toEqual([
    "MixedAnswer.tidos:6 lost-element",
    "TokenAnswer.tidos:5 missing-locals",
    "LateAnswer.tidos:3 missing-locals",
    "HelperAnswer.tidos:6 missing-locals",
    "Passed.tidos:5 lost-class",
    "Passed.tidos:6 lost-class",
    "Scoped.tidos:5 lost-class",
    "Last.tidos:5 lost-class",
  ]);
});

test("each says what to write", () => {
  expect(server.output()).toMatch(/<tr> tag.*<p> at MixedAnswer.tidos:5:1.*<hx-partial .*<template>/);
  expect(server.output()).toMatch(/"token" of page.locals.*fragment\(\)/);
  expect(server.output()).toMatch(/<button> at Like.tidos:1:1.*wrapper.*\{#fragment\}/);
});
