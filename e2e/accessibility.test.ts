// The compiler's warnings beside axe's findings, on one page of planted mistakes.
import axe from "axe-core";
import { expect, test } from "vitest";
import { compile } from "#compiler";
import { renderDocument, useStyledTab } from "./support/styles.ts";

/** Each mistake, with the rule of axe's that finds it, and our code if we do too. */
const mistakes = [
  ['<img src="data:,">', "image-alt", "missing-alt"],
  ['<input type="image" src="data:,">', "input-image-alt", "missing-alt"],
  ['<svg role="img" width="30" height="30"></svg>', "svg-img-alt", "missing-name"],
  ['<span role="img">☺</span>', "role-img-alt", "missing-name"],
  ["<button></button>", "button-name", "missing-name"],
  ['<input type="button">', "input-button-name", "missing-name"],
  ['<a href="/"><svg width="30" height="30"></svg></a>', "link-name", "missing-name"],
  ['<input name="q">', "label", "missing-name"],
  ["<select><option>a</option></select>", "select-name", "missing-name"],
  ["<details><summary></summary>a</details>", "summary-name", "missing-name"],
  ['<div role="button" tabindex="0"></div>', "aria-command-name", "missing-name"],
  ['<div role="textbox" tabindex="0"></div>', "aria-input-field-name", "missing-name"],
  ['<div role="switch" aria-checked="true" tabindex="0"></div>', "aria-toggle-field-name", "missing-name"],
  ['<div role="progressbar"></div>', "aria-progressbar-name", "missing-name"],
  ["<iframe></iframe>", "frame-title", "missing-title"],
  ['<a href="/" tabindex="3">a</a>', "tabindex", "positive-tabindex"],
  ['<p role="alret">a</p>', "aria-roles", "unknown-role"],
  ['<h2 role="button" tabindex="0">a</h2>', "aria-allowed-role", "misplaced-role"],
  ['<nav><button role="tab">a</button></nav>', "aria-required-parent", "misplaced-role"],
  ['<button aria-lable="a">a</button>', "aria-valid-attr", "unknown-aria"],
  ['<button aria-expanded="yes">a</button>', "aria-valid-attr-value", "unknown-value"],
  ['<button aria-selected="true">a</button>', "aria-allowed-attr", "misplaced-aria"],
  ['<span aria-label="a"></span>', "aria-prohibited-attr", "misplaced-aria"],
  ['<input aria-label="a" autocomplete="emial">', "autocomplete-valid", "unknown-value"],
  ['<div role="checkbox" tabindex="0">a</div>', "aria-required-attr"],
  ['<div role="tablist"><a href="/">a</a></div>', "aria-required-children"],
  ['<div aria-hidden="true"><a href="/">a</a></div>', "aria-hidden-focus"],
  ['<div role="button" tabindex="0"><a href="/">a</a></div>', "nested-interactive"],
  ["<ul><div>a</div></ul>", "list"],
  ["<h3></h3>", "empty-heading", "missing-name"],
  ["<h6>a</h6>", "heading-order"],
  ['<p lang="nederlands-x">a</p>', "valid-lang"],
  ['<p style="color: #ddd">Pale text</p>', "color-contrast"],
];

const { load, tab } = useStyledTab();

test("axe finds each mistake, and the compiler those that are listed with a code", async () => {
  const lines = mistakes.map(([markup], index) => `<section data-line="${index + 1}">${markup}</section>`);
  const source = `<main><h1>Mistakes</h1>${lines.join("\n")}</main>`;
  await load(await renderDocument(source));
  await tab().evaluate(axe.source);
  const { violations } = await tab().evaluate<axe.AxeResults>("axe.run({ iframes: false })");
  const theirs = await tab().evaluate(
    (found) =>
      found.map(([rule, selector]) => `${document.querySelector(selector)!.closest("section")?.dataset.line} ${rule}`),
    violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => [id, String(target[0])])),
  );
  expect(theirs).toEqual(expect.arrayContaining(mistakes.map(([, rule], index) => `${index + 1} ${rule}`)));

  const ours = compile(source, { filename: "Mistakes.tidos" }).warnings.map(({ line, code }) => `${line} ${code}`);
  expect(ours).toEqual(mistakes.flatMap(([, , code], index) => (code ? `${index + 1} ${code}` : [])));
});
