import { readdirSync, readFileSync } from "node:fs";
import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { view } from "#runtime";
import { svgComponent } from "../../test/svg.ts";
import { analyzeSvg } from "../compile-svg.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import { decodeSvg } from "./decode.ts";

/** The markup of a file, with `T` for its class and `P_` for the prefix of its ids. */
function svg(source: string, props = {}) {
  const html = String(view(svgComponent(source), props));
  return html.replace(/tidos-\w{8}/g, "T").replace(/tidos_\w{8}_/g, "P_");
}

const inside = (content: string) => svg(`<svg>${content}</svg>`).replace(/^<svg[^>]*>|<\/svg>/g, "");

function errorOf(source: string) {
  try {
    svgComponent(source);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  throw new Error(`Accepted: ${source}`);
}

test("props become attributes of the root, and children go at its end", () => {
  const props = { width: 32, class: "big", "aria-label": '"A"', fill: undefined, children: "<" };
  expect(svg('<svg class="icon" width="24" viewBox="0 0 1 1"><g/></svg>', props)).toBe(
    '<svg class="icon big" width="32" viewBox="0 0 1 1" aria-label="&quot;A&quot;"><g></g>&lt;</svg>',
  );
});

test("the prolog, the doctype and comments go", () => {
  const source = `\ufeff<?xml version="1.0"?>\r\n<!-- a > b -->
    <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [ <!-- it's ] --> <!ELEMENT a ANY> ]>
    <?xml-stylesheet href="a.css"?><svg><!-- c --><?pi?></svg><!-- d -->\n`;
  expect(svg(source)).toBe("<svg></svg>");
});

test.each([
  ['<text x="{props.x}">{a} {{b}} @html{c} {#if}</text>', '<text x="{props.x}">{a} {{b}} @html{c} {#if}</text>'],
  ["<text>\n  <tspan>a</tspan>\n  <tspan/></text>", "<text>\n  <tspan>a</tspan>\n  <tspan></tspan></text>"],
  ["<desc><![CDATA[<b>&amp;]]>&#x3c;&nbsp;</desc>", "<desc>&lt;b&gt;&amp;amp;&lt;\u00a0</desc>"],
  ["<path d='M0\n\t1' a='\"&#10;'/>", '<path d="M0  1" a="&quot;\n"></path>'],
  [
    '<g xmlns:s="http://www.w3.org/2000/svg"><s:path/></g>',
    '<g xmlns:s="http://www.w3.org/2000/svg"><path></path></g>',
  ],
  ['<use xmlns:l="http://www.w3.org/1999/xlink" l:href="#a"/>', 'xlink:href="#a"></use>'],
  ["<metadata><rdf:RDF><Work/><p>a</p></rdf:RDF></metadata><g/>", "<rdf:RDF><Work></Work></rdf:RDF></metadata><g>"],
  ['<foreignObject><body class="a"><br/><span/>b</body></foreignObject>', '<div class="a"><br><span></span>b</div>'],
])("%j is written as %j", (content, expected) => expect(inside(content)).toContain(expected));

test("entities may hold namespaces, styles and each other", () => {
  const source = `<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg"><!ENTITY red '#f00'><!ENTITY st "fill:&red;">]>
    <svg xmlns="&ns;"><g style="&st;"/></svg>`;
  expect(svg(source)).toBe('<svg xmlns="http://www.w3.org/2000/svg"><g style="fill:#f00"></g></svg>');
});

test("the prolog may name the encoding", () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="iso-8859-1"?><svg>é</svg>', "latin1");
  expect(decodeSvg(bytes, "logo.svg")).toContain("<svg>é</svg>");
});

describe("ids", () => {
  test.each([
    ['href="#a"', 'href="#P_a"'],
    ['xlink:href="#%C3%A9"', 'xlink:href="#P_%C3%A9"'],
    ["href=\"#xpointer(id('a'))\"", 'href="#P_a"'],
    ['fill="url(#a) #fff"', 'fill="url(#P_a) #fff"'],
    ["style=\"mask: URL( '#a' ), url(#fff); fill: #fff\"", "style=\"mask: URL( '#P_a' ), url(#P_fff); fill: #fff\""],
    ['filter="url(&quot;#a&quot;)"', 'filter="url(&quot;#P_a&quot;)"'],
    ['aria-labelledby="a page fff"', 'aria-labelledby="P_a page P_fff"'],
    [
      'begin="0.5s; a.end+1.5s;b\\.c.click;page.click;click"',
      'begin="0.5s; P_a.end+1.5s;P_b\\.c.click;page.click;click"',
    ],
    ['attributeName="xlink:href" values="#a;#fff"', 'attributeName="xlink:href" values="#P_a;#P_fff"'],
    ['attributeName="fill" to="#fff" from="url(#a)"', 'attributeName="fill" to="#fff" from="url(#P_a)"'],
    [
      'href="other.svg#a" fill="url(#page)" result="a" in="a"',
      'href="other.svg#a" fill="url(#page)" result="a" in="a"',
    ],
  ])("%s becomes %s", (written, expected) => {
    const markup = inside(`<set ${written}/><g id="a"/><g id="fff"/><g id="é"/><g id="b.c"/>`);
    expect(markup.replaceAll("&#39;", "'")).toContain(`<set ${expected}></set><g id="P_a">`);
  });
});

test.each([
  [".st0{fill:url(#fff);stroke:#fff}", ".st0.T{fill:url(#P_fff);stroke:#fff}"],
  ["<![CDATA[g>#fff:not(#page){top:0}]]>", "g:where(.T)>#P_fff:not(#page).T{top:0}"],
  ["@media print{[id=fff],[href='#fff']{top:0}}", '@media print{[id="P_fff"].T,[href="#P_fff"].T{top:0}}'],
  [":root{--a:b}", ":is(*,:root).T-root{--a:b}"],
  ["body{top:0}", ":is(:where(foreignObject):where(.T)>div).T{top:0}"],
  ["@keyframes a{}g{animation:a}", "@keyframes T-a{}g.T{animation:T-a}"],
])("the style %s is scoped", (css, expected) => {
  const markup = inside(`<defs><style type="text/css">${css}</style></defs><g id="fff"/>`);
  expect(markup.slice(markup.indexOf("<style"))).toBe(`<style>${expected}</style>`);
});

test.each([
  [".1st { fill: red } g { top: 0 }", "g.T{top:0}"],
  ["g { fill: red", "g.T{fill:red}"],
  ["g { fill red; top: 0 left: 0; right: 0 !imporant; order: 1 }", "g.T{order:1}"],
  ["g { top: 0 }; a { top: 0 } b { top: 0 }", "g.T{top:0}b.T{top:0}"],
  ["g { top: 0 } } a { top: 0 } b { top: 0 }", "g.T{top:0}b.T{top:0}"],
  ["// note\na { top: 0 } b { top: 0 } /* open", "b.T{top:0}"],
  ["@media print { #1 { top: 0 } g { top: 0 } } @media a: b { a { top: 0 } }", "@media print{g.T{top:0}}"],
  ["g { content: 'open\n; top: 0 } @import 'late.css'; fill: red", "g.T{top:0}"],
])("of the style %j, what a browser would use stays", (css, expected) => {
  expect(inside(`<style>${css}</style>`)).toBe(`<style>${expected}</style>`);
});

test("a URL is built if it names a file beside this one, and else told", () => {
  const urls = ["a%20b.png?x#y", "img/c.png", "gone.png", "#g", "data:,", "/d.png", "//cdn/e.png"];
  const source = `<svg>${urls.map((url) => `<image xlink:href="${url}"/>`).join("\n")}<a href="a%20b.png"/></svg>`;
  const { assets, svg } = analyzeSvg(source, { filename: "logo.svg", hasFile: (path) => path !== "gone.png" });
  expect(assets.map(({ path }) => path)).toEqual(["./a b.png", "./img/c.png"]);
  expect(svg!.warnings).toMatchObject([{ code: "missing-file-in-svg", line: 3, column: 8 }]);
});

test("a rule that reaches the whole page is told at its place", () => {
  const source =
    '<svg><style>\n@import "a.css";\n/* @font-face */ g { top: 0 }\n  @font-face { font-family: A }</style></svg>';
  expect(analyzeSvg(source, { filename: "logo.svg" }).svg!.warnings).toMatchObject([
    { code: "page-wide-rule-in-svg", line: 2, column: 1 },
    { code: "page-wide-rule-in-svg", line: 4, column: 3 },
  ]);
});

// ‸ marks where the error points.
test.each([
  ["script-in-svg", "<svg><g>‸<script>go()</script></g></svg>"],
  ["script-in-svg", '<svg xmlns:s="http://www.w3.org/2000/svg">‸<s:SCRIPT/></svg>'],
  ["script-in-svg", '<svg ‸onload="go()"/>'],
  ["script-in-svg", '<svg><a ‸xlink:href=" java&#9;script:go()"/></svg>'],
  ["script-in-svg", '<svg><set ‸attributeName="onclick" to="go()"/></svg>'],
  ["script-in-svg", '<svg><animate attributeName="href" ‸values="#a;javascript:go()"/></svg>'],
  ["script-in-svg", '<svg><foreignObject><iframe ‸srcdoc="a"/></foreignObject></svg>'],
  ["invalid-svg", "‸"],
  ["invalid-svg", "‸<html/>"],
  ["invalid-svg", "<svg>‸<g>"],
  ["invalid-svg", "<svg><g>‸</svg>"],
  ["invalid-svg", "<svg‸ width=1/>"],
  ["invalid-svg", '<svg a="1" ‸a="2"/>'],
  ["invalid-svg", "<svg/>‸<svg/>"],
  ["invalid-svg", "<svg>‸<![CDATA[</svg>"],
  ["invalid-svg", '<!DOCTYPE svg [<!ENTITY a SYSTEM "a.txt">]><svg>‸&a;</svg>'],
  ["invalid-svg", '<!DOCTYPE svg [<!ENTITY a "&a;&a;">]><svg>‸&a;</svg>'],
  ["nesting-too-deep", `<svg>${"<g>".repeat(511)}‸<g>`],
])("%s, case %#", (code, marked) => {
  expect(errorOf(marked.replace("‸", ""))).toMatchObject({ code, line: 1, column: marked.indexOf("‸") + 1 });
});

test("entities that multiply are refused", () => {
  const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
  const source = `<!DOCTYPE svg [<!ENTITY e0 "text">${levels.join("")}]><svg>&e12;</svg>`;
  expect(errorOf(source).message).toContain("expand");
});

test("every icon of lucide-static has the DOM of its source", () => {
  const describeNode = (node: DefaultTreeAdapterTypes.ChildNode): unknown =>
    "attrs" in node
      ? [node.namespaceURI, node.tagName, node.attrs, node.childNodes.map(describeNode)]
      : "value" in node && node.value;
  const domOf = (html: string) =>
    parseFragment(html)
      .childNodes.filter((node) => "attrs" in node)
      .map(describeNode);

  const folder = new URL("../../../../node_modules/lucide-static/icons/", import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith(".svg"));
  expect(names.length).toBeGreaterThan(1500);
  for (const filename of names) {
    const source = readFileSync(new URL(filename, folder), "utf8");
    expect(domOf(String(view(svgComponent(source, filename)))), filename).toEqual(domOf(source));
  }
});

test("a rule for the root's id does not depend on the id, which a prop may replace", () => {
  const source = '<svg id="chart"><style>#chart .bar { fill: red }</style><g class="bar"/></svg>';
  expect(svg(source, { id: "mine" })).toContain("<style>:is(*,#P_chart):where(.T-root) .bar.T{fill:red}</style>");
});
