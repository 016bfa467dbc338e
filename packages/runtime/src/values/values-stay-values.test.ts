import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../../compiler/test/render.ts";
import { attributesOf, descendants, document, first, textOf } from "../../test/dom.ts";
import { page } from "../index.ts";

const unit = fc.oneof(
  fc.constantFrom(..."<>&\"'`=/\\;:!-#{}$ \n\r\t\0\u2028aé😀"),
  fc.constantFrom("</title>", "</textarea>", "</script>", "</style>", "<script>", "<!--", "-->", "]]>", "<b>", "</p>"),
  fc.constantFrom(
    "&amp;",
    "&lt",
    "amp;",
    "lt;",
    "#60;",
    "$&",
    "$$",
    " onclick=x ",
    ' key="k"',
    "/title ",
    "<option selected>",
  ),
);
const strings = fc.oneof(
  fc.string({ unit, minLength: 1, maxLength: 10 }),
  fc.string({ unit, minLength: 30, maxLength: 60 }),
);

/** HTML drops a NUL in ordinary text, and replaces it everywhere else. */
const inText = (value: string) => value.replaceAll("\0", "");
const elsewhere = (value: string) => value.replaceAll("\0", "\ufffd");
const text = (name: string) => (root: any) => textOf(first(root, name));
const attribute = (name: string, key: string) => (root: any) => attributesOf(first(root, name))[key];

const positions: [markup: string, read: (root: any) => string, expected: (value: string) => string][] = [
  ["<p>.{value}</p>", text("p"), (value) => `.${inText(value)}`],
  ["<p>.{[[value]]}</p>", text("p"), (value) => `.${inText(value)}`],
  ["<p>&{value}</p>", text("p"), (value) => `&${inText(value)}`],
  ["<p>&am{value}</p>", text("p"), (value) => `&am${inText(value)}`],
  ["<p>.{html`${value}`}</p>", text("p"), (value) => `.${inText(value)}`],
  ["<p>.{Promise.resolve(value)}</p>", text("p"), (value) => `.${inText(value)}`],
  ["<pre>{value}.</pre>", text("pre"), (value) => `${inText(value)}.`],
  ["<p title={value}></p>", attribute("p", "title"), elsewhere],
  ["<p title={`a${value}b`}></p>", attribute("p", "title"), (value) => `a${elsewhere(value)}b`],
  ['{html`<p title="&${value}"></p>`}', attribute("p", "title"), (value) => `&${elsewhere(value)}`],
  ["<p {...{ title: value }}></p>", attribute("p", "title"), elsewhere],
  ['<{"p"} title={value} />', attribute("p", "title"), elsewhere],
  ["<x-y title={value}></x-y>", attribute("x-y", "title"), elsewhere],
  ["<p onclick={raw(value)}></p>", attribute("p", "onclick"), elsewhere],
  ["<p class={[value]}></p>", attribute("p", "class"), elsewhere],
  ["<p class={{ [value]: true }}></p>", attribute("p", "class"), elsewhere],
  ["<p style={value}></p>", attribute("p", "style"), elsewhere],
  ["<a href={value}></a>", attribute("a", "href"), elsewhere],
  ["<a href={`/${value}`}></a>", attribute("a", "href"), (value) => `/${elsewhere(value)}`],
  ["<p data-x={{ value }}></p>", (root) => JSON.parse(attribute("p", "data-x")(root)).value, String],
  ["<textarea>{value}</textarea>", text("textarea"), elsewhere],
  ["<textarea value={value}></textarea>", text("textarea"), elsewhere],
  ["<textarea {...{ value }}></textarea>", text("textarea"), elsewhere],
  ["<textarea></text{value}></textarea>", text("textarea"), (value) => `</text${elsewhere(value)}>`],
  ["<svg><title>.{value}</title></svg>", text("title"), (value) => `.${inText(value)}`],
  [
    '<script type="application/json" json={{ value }}></script>',
    (root) => JSON.parse(text("script")(root)).value,
    String,
  ],
  ["<head><title>{value}</title></head>", text("title"), elsewhere],
  ["<head><title><{value}></title></head>", text("title"), (value) => `<${elsewhere(value)}>`],
  ["<head><link title={value} key={value}></head>", attribute("link", "title"), elsewhere],
  ["<body title={value}></body>", attribute("body", "title"), elsewhere],
  [
    "<select {value}><option>-<option {value}>+</select>",
    (root) => textOf(descendants(root).find((node) => node.attrs?.some(({ name }: any) => name === "selected"))),
    () => "+",
  ],
];

/** Those of the positions that JSX can write, with every tag closed. */
const inJsx = positions
  .filter(([markup]) => !/html`|<\{|<\/text\{|<title><\{/.test(markup))
  .map(([markup, ...rest]) => {
    const closed = markup
      .replace("key={value}>", "key={value} />")
      .replace("<option>-<option {value}>+", "<option>-</option><option {value}>+</option>");
    return [closed.replaceAll(" {value}", " value={value}"), ...rest] as (typeof positions)[number];
  });

const forms = [
  ...positions.map(([markup, ...rest]) => [
    markup,
    `---\nimport { html, raw } from "tidos";\nconst { value } = props;\n---\n${markup}`,
    ...rest,
  ]),
  ...inJsx.map(([markup, ...rest]) => [
    `JSX's ${markup}`,
    { "main.tsx": `import { raw } from "tidos";\nexport default ({ value }) => ${markup};` },
    ...rest,
  ]),
];

const shape = (root: any) =>
  descendants(root)
    .filter(({ nodeName }) => nodeName !== "#text")
    .map(({ nodeName, attrs = [] }) => `${nodeName} ${attrs.map(({ name }: any) => name)}`);

test.each(forms)("any string in %s is read back as given, and adds no node", async (_, files, read, expected) => {
  const { default: Component } = await load(files);
  const render = async (value: string) => {
    const markup = Buffer.from((await page(Component, { value }).ready()).toBytes()).toString();
    // In a server-sent event it would end the line.
    expect(markup).not.toContain("\r");
    return document(markup);
  };
  const plain = shape(await render("plain"));
  await fc.assert(
    fc.asyncProperty(strings, async (value) => {
      fc.pre(value !== "-");
      const root = await render(value);
      expect(read(root)).toBe(expected(value));
      expect(shape(root)).toEqual(plain);
    }),
    { seed: 7, numRuns: 200 },
  );
});
