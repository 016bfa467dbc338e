import { describe, expect, test } from "vitest";
import { fixtures, govuk } from "../packages/prettier/test/corpus.ts";
import {
  appearanceOf,
  expectSameAppearance,
  expectSameForRandomMarkup,
  renderSample,
  renderSamples,
} from "./support/formatting.ts";
import { useStyledTab } from "./support/styles.ts";

// e2e/hosts/formatter.test.ts has all of the samples, and the playground.
describe("after formatting, Chromium shows the same text and boxes", () => {
  const { tab, load } = useStyledTab();

  test("which one more space would change", async () => {
    await load("<b>a</b><i></i>b");
    const before = await appearanceOf(tab());
    await load("<b>a</b><i> </i>b");
    expect(await appearanceOf(tab())).not.toEqual(before);
  });

  test.each(fixtures.filter(({ name }) => name.startsWith("whitespace")))("for $name", (sample) =>
    expectSameAppearance(tab(), (printWidth) => renderSample(sample, printWidth)),
  );

  test("for each fifth of govuk-frontend's pages", () => {
    const samples = govuk.filter((_, index) => index % 5 === 0);
    return expectSameAppearance(tab(), (printWidth) => renderSamples(samples, printWidth));
  });

  test.each([
    "li { display: inline-block }",
    "li, p { display: inline }",
    "div:empty { display: none } div { padding: 5px }",
    "p { display: none }",
    "p { float: left }",
    "li::before, p::after { content: '*' }",
    "div { white-space: pre-wrap }",
  ])("where the file's style has %s", (css) => {
    const text = "one two three four five six seven eight nine ten";
    const source = `<ul><li>${text}</li><li>b</li></ul><div> </div><div>{#if props.error}<p>${text}</p>{/if}</div>
      <div>before<p>${text}</p>after</div><style>${css}</style>`;
    return expectSameAppearance(tab(), (printWidth) =>
      renderSample({ name: css, files: { "main.tidos": source }, props: {} }, printWidth),
    );
  });

  test("for generated markup", () => expectSameForRandomMarkup(tab(), 2, 30));
});
