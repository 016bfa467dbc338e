import { describe, expect, test } from "vitest";
import { block, scope, scoped } from "../../test/css.ts";

const selector = (text: string, options = {}) => scoped(`${text} {}`, options).slice(0, -2);

describe("a selector gains one class", () => {
  test.each([
    ["h2", "h2.T"],
    ["h2, .a", "h2.T,.a.T"],
    ["ul > li + li ~ li b", "ul:where(.T)>li:where(.T)+li:where(.T)~li:where(.T) b.T"],
    ["a:hover::before", "a:hover.T::before"],
    ["a:AFTER", "a.T:AFTER"],
    ["nav > ::before", "nav:where(.T)>.T::before"],
    ["::part(x):hover", ".T::part(x):hover"],
    ["svg|a, *|*, |b", "svg|a.T,*|*.T,|b.T"],
    ['[href$=".pdf" i]', '[href$=".pdf" i].T'],
    [".sm\\:a\\31 b", ".sm\\:a\\31 b.T"],
    [":global(.\\31) b", ".\\31  b.T"],
    [".a/* and */.b", ".a.b.T"],
    ["dt:has(+ dd)", "dt:has(+dd:where(.T)).T"],
    ["p:not(ul b)", "p:not(ul:where(.T) b).T"],
    ["li:nth-child(2n + 1 of ul > .a)", "li:nth-child(2n + 1 of ul:where(.T)>.a).T"],
    ["a:future(1 .b)", "a:future(1 .b).T"],
    [".dark a", ".dark:where(.T,html,body) a.T"],
    [".a + b", ".a:where(.T)+b.T"],
  ])("%s", (written, expected) => expect(selector(written)).toBe(expected));
});

describe(":global()", () => {
  test.each([
    [".prose :global(a)", ".prose.T a"],
    [".prose :global(> ul li):hover", ".prose.T>ul li:hover"],
    [":global(.dark) p", ".dark p.T"],
    [":global(a, b::before)", "a,b::before"],
    ["p :global(a, b)", "p.T :is(a,b)"],
    [".a:global(p)", "p.a.T"],
    ["p:not(:global(.a .b))", "p:not(.a .b).T"],
    ["p:has(:global(img))", "p:has(img).T"],
    [":global(p:has(img))", "p:has(img)"],
    [":is(:global(a), b)", ":is(a,b:where(.T)):is(*,.T)"],
  ])("%s", (written, expected) => expect(selector(written)).toBe(expected));

  test("a global block is left unscoped and marks no element", () => {
    const result = scope([block("a { b: c; :global(i) { d: e } }", { global: true })]);
    expect(result).toMatchObject({
      css: ["a{b:c;i{d:e}}"],
      tags: new Set(),
      rootClass: undefined,
      passedClass: undefined,
    });
  });
});

describe("<html> and <body>", () => {
  test.each(["html", "body.dark", ":root", ":where(:root)", "html>body", ":active-view-transition"])(
    "%s needs no class, and gains specificity where a layout's rules do",
    (written) => expect(selector(written)).toBe(`${written}.tidos-top,${written}`),
  );

  test("are marked by a file that writes and styles them", () => {
    const marked = (css) => [...scope(css, { writesHtmlOrBody: true }).raisedTags];
    expect(["body {}", ":root {}", "* {}", ".a {}"].map(marked)).toEqual([["body"], ["html"], ["html", "body"], []]);
    expect(scope("body {}").raisedTags.size).toBe(0);
    expect([...scope("p {}", { writesHtmlOrBody: true }).tags]).toEqual(["p"]);
  });

  test("always gain specificity beside a rule that matches both them and other elements", () => {
    expect(selector("body, :is(body, p)")).toBe("body:is(*,.T),:is(body,p:where(.T)):is(*,.T)");
  });

  test.each([
    ["&::view-transition-old(root)", "&.tidos-top::view-transition-old(root),&::view-transition-old(root)"],
    ["&:root", "&:root.tidos-top,&:root"],
    ["&:is(body)", "&:is(body).tidos-top,&:is(body)"],
  ])("may be the parent of %s", (nested, expected) => {
    expect(scoped(`.back { ${nested} {} }`)).toBe(`.back:where(.T,html,body){${expected}{}}`);
  });
});

describe("nesting", () => {
  test.each([
    ["p { a: b; @media print { a: c } }", "p.T{a:b;@media print{a:c}}"],
    ["p { a: b; i { c: d } a: e }", "p.T{a:b}p:where(.T){& i.T{c:d}}p.T{a:e}"],
    ["p { & + & { a: b } }", "p:where(.T){&+&.T{a:b}}"],
    ["p { @media print { a: b; > i { c: d } } }", "@media print{p.T{a:b}p:where(.T){&>i.T{c:d}}}"],
    ["p { :global(a) { b: c } }", "p:where(.T){&.T a{b:c}}"],
    [":global(body) { &.dark .chip { a: b } }", "body{&.dark .chip.T{a:b}}"],
    ["@scope (ul) to (ol) { b { c: d } }", "@scope (ul:where(.T)) to (ol:where(.T)){:where(:scope) b.T{c:d}}"],
  ])("%s", (written, expected) => expect(scoped(written)).toBe(expected));
});

describe("the elements that need the class", () => {
  test.each([
    ["H2, ul > li", ["h2", "li", "ul"]],
    [".a", ["*"]],
    [":is(h1, h2):not(p):has(b)", ["b", "h1", "h2"]],
    ["a { &:hover { b: c } }", ["a"]],
    ["&, &.a, body, :global(p)", []],
    ["foreignObject", ["foreignobject"]],
  ])("%s", (written, tags) => {
    expect([...scope(written.includes("{") ? written : `${written} {}`).tags].sort()).toEqual(tags);
  });

  test("a top-level & asks for the outermost elements", () => {
    expect(scope("& {} & > p {}")).toMatchObject({ css: [".T-root{}:where(.T-root)>p.T{}"], rootClass: "T-root" });
    expect(scope("p { &:hover {} }").rootClass).toBeUndefined();
  });

  test("only rules that name a class ask for passed classes", () => {
    expect(scope(".wide {}", { passesClass: true }).passedClass).toBe("T-passed");
    expect(scope("button, *, [id], :not(.a) {}", { passesClass: true }).passedClass).toBeUndefined();
    expect(scope(".wide {}").passedClass).toBeUndefined();
  });
});
