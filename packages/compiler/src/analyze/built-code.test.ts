import { expect, test } from "vitest";
import { analyzeFile, analyzeTemplates } from "../index.ts";

const messages = ({ warnings }) =>
  warnings.filter(({ code }) => code === "value-in-code").map(({ message }) => message);
const warningsOf = (attribute, tag = "div") =>
  messages(analyzeFile(`---\nconst { id, Box } = props;\n---\n<${tag} ${attribute} />`, { filename: "a.tidos" }));

test.each([
  ["x-data={`picker(${id})`}", "x-data={js`picker(${id})`}"],
  ["x-init={`load('${id}')`}", "x-init={js`load(${id})`}"],
  ['x-text={"name(" + id + ")"}', "x-text={js`name(${id})`}"],
  ["x-show={id + 1}", "x-show={js`${id + 1}`}"],
  ["x-bind:class={id ? `a == ${id}` : null}", "x-bind:class={js`a == ${id}`}"],
  ["data-on:click={`@post('/books/${id}', 'a')`}", "data-on:click={js`@post(${`/books/${id}`}, 'a')`}"],
  ["data-signals:id__ifmissing={`${id}`}", "data-signals:id__ifmissing={js`${id}`}"],
  ["hx-vals:inherited={`js:{ id: ${id} }`}", "hx-vals:inherited={js`js:{ id: ${id} }`}"],
  ["hx-confirm={`js:ask(${id})`}", "hx-confirm={js`js:ask(${id})`}"],
  ["hx-trigger={`click[id == ${id}]`}", "hx-trigger={js`click[id == ${id}]`}"],
])("%s is told, with the js form", (attribute, fix) => {
  expect(warningsOf(attribute)).toEqual([expect.stringContaining(fix)]);
  expect(warningsOf(attribute, "Box")).toHaveLength(1);
});

test.each([
  "x-data={{ id }}",
  "x-data={`picker()`}",
  'x-data={"a" + "b"}',
  "x-data={props.js`picker(${id})`}",
  "x-ref={`row${id}`}",
  "data-id={`row-${id}`}",
  "hx-get={`/books/${id}`}",
  "hx-confirm={`Remove ${id}?`}",
  "hx-trigger={`every ${id}s [ready]`}",
])("%s is not", (attribute) => {
  expect(warningsOf(attribute)).toEqual([]);
});

test("in an html template, a value between the quotes is told", () => {
  const source = "import { html } from 'tidos';\nexport default (id) => html`<p x-init=\"load('${id}')\"></p>`;";
  expect(messages(analyzeTemplates(source, { filename: "a.ts" })!)).toEqual([
    expect.stringContaining("x-init=${js`load(${id})`}"),
  ]);
});
