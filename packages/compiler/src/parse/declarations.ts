// Comments, doctypes, CDATA sections and processing instructions: all that starts with `<!` or `<?`.
import { misplacedInterpolation, unclosedComment } from "../diagnostics/syntax.ts";
import { htmlDoctypeStart, isHtmlDoctype } from "../html/doctype.ts";
import { append } from "./nesting.ts";
import { placeholder, type Parser } from "./parser.ts";
import { appendText, withLineFeeds } from "./text.ts";

const comment = /<!--(?:-?>|[^]*?--!?>)/y;
const cdata = /<!\[CDATA\[[^]*?\]\]>/y;
const instruction = /<\?[^]*?\?>/y;
const xmlDoctype = /<![^>[]*(?:\[[^]*?\]\s*)?>/y;
const upToTagEnd = /<[^>]*>/y;
const doctypeStart = /<!doctype/iy;

function readWhole(parser: Parser, pattern: RegExp, opener: string, closer: string): string {
  const start = parser.offset;
  const value = parser.read(pattern) || parser.fail(unclosedComment(opener, closer));
  if (value.includes(placeholder)) {
    parser.fail(misplacedInterpolation(`${opener} … ${closer}`, "Move it out."), start + value.indexOf(placeholder));
  }
  return withLineFeeds(value);
}

export function readDeclaration(parser: Parser): void {
  const start = parser.offset;
  let type: "Comment" | "Doctype" = "Comment";
  let value: string;
  if (parser.sees("<!--")) value = readWhole(parser, comment, "<!--", "-->");
  else if (parser.sees("<![CDATA[") && parser.top.namespace !== "html") {
    return appendText(parser, readWhole(parser, cdata, "<![CDATA[", "]]>"), start, true);
  } else if (parser.isXml && parser.sees("<?")) value = readWhole(parser, instruction, "<?", "?>");
  else {
    if (parser.peek(doctypeStart)) type = "Doctype";
    // An exported SVG is XML, whose doctype may list entities between brackets.
    const isXml = parser.isXml || (type === "Doctype" && !parser.peek(htmlDoctypeStart));
    value = readWhole(parser, isXml ? xmlDoctype : upToTagEnd, parser.text.slice(start, start + 2), ">");
  }
  const node = { type, ...parser.since(start), value };
  parser.hasDoctype ||= isHtmlDoctype(node);
  append(parser, node);
}
