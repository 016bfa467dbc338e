import { parse } from "parse5";
import { describe, expect, test } from "vitest";
import { load, render, renderPage } from "../../../compiler/test/render.ts";
import { page } from "../index.ts";

describe("a doctype that is not HTML's", () => {
  const svg = '<svg viewBox="0 0 1 1"></svg>';
  const identifiers = 'PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd"';
  test.each([
    `<!DOCTYPE svg ${identifiers}>`,
    `<!DOCTYPE svg ${identifiers} [\n<!ENTITY a "b">\n<!ENTITY c "d">\n]>`,
    "<!doctype htmlx>",
    "<!doctype>",
  ])("%s leaves nothing, and does not own the page", async (doctype) => {
    expect(await render(`${doctype}\n${svg}`)).toBe(svg);
    expect(String(await renderPage(`${doctype}\n${svg}`))).toBe(String(await renderPage(svg)));
  });

  test("leaves the prolog and comments in place", async () => {
    const prolog = '<?xml version="1.0"?><!-- Generator -->';
    expect((await renderPage(`${prolog}<!DOCTYPE svg>${svg}`)).body).toBe(prolog + svg);
  });

  test("implies no head", async () => expect((await renderPage("<!DOCTYPE svg><title>T</title>")).head).toBe(""));
});

test.each(["<!DOCTYPE HTML>", '<!doctype html PUBLIC "-//W3C//DTD HTML 4.01//EN">'])(
  "%s owns the page",
  async (doctype) => expect((await render(`${doctype}<p>`)).startsWith(`${doctype}<html`)).toBe(true),
);

describe("comments around the shell's tags", () => {
  /** The tree without text, and without the entries that the page adds. */
  const outline = (node: any) =>
    node.data ?? [
      node.nodeName,
      ...(node.childNodes ?? []).filter(({ nodeName }) => !/^(#text|meta)$/.test(nodeName)).map(outline),
    ];

  const sources = [
    "¶<!doctype html>¶<html>¶<head>¶</head>¶<body>¶<p></p>¶</body>¶</html>¶",
    "<!doctype html>¶<head></head>¶<p></p>¶",
    "<!doctype html>¶<title></title>¶<link>¶<p></p>¶",
    "<!doctype html><html>¶<title></title>¶<body></body>¶</html>",
    "<!doctype html><html>¶<body></body>¶</html>¶",
    "<!doctype html>¶<p></p>¶",
    "<!doctype html><html><head></head>¶¶<body>¶",
  ].map((source) => source.replace(/¶/g, (_, offset) => `\n<!--${offset}-->\n`));

  test.each(sources)("stand where a browser puts them in %j", async (source) => {
    const expected = outline(parse(source));
    expect(outline(parse(String(await renderPage(source))))).toEqual(expected);
    const { default: content } = await load({
      "main.ts": `import { html } from "tidos";\nexport default html\`${source}\`;`,
    });
    expect(outline(parse(String(page(content))))).toEqual(expected);
  });

  test("do so with no doctype too, but stay in a fragment's markup", async () => {
    const source = "<!--a--><html><head></head><!--b--><body>x</body></html><!--c-->";
    expect(String(await renderPage(source))).toMatch(
      /html><!--a--><html.*<\/head><!--b--><body>x<\/body><\/html><!--c-->$/,
    );
    expect(await render(source)).toBe("<!--a--><!--b-->x<!--c-->");
    expect(String(await renderPage("<head></head><!--b--><body>x</body>"))).toContain("</head><!--b--><body>x");
  });

  test("belong to the body in a component that only adds to the head", async () => {
    expect((await renderPage("<!--a--><head></head><!--b--><p></p>")).body).toBe("<!--a--><!--b--><p></p>");
  });

  test("belong to the body before content that follows a <body> tag, which only gives attributes", async () => {
    expect((await renderPage('<!doctype html><body id="a" /><!--a--><p></p>')).body).toBe("<!--a--><p></p>");
  });
});
