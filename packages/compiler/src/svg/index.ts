// The front end for `import Logo from "./logo.svg?tidos"`. It gives the tree of a component that the other phases take
// as they do any: `<svg …attributes {...props}>…{props.children}</svg>`, and the file's styles after it.
import { checkSource, normalizeSource } from "../decode.ts";
import { invalidSvg } from "../diagnostics/svg.ts";
import type { Code } from "../nodes.ts";
import { attempt, expression } from "../parse/babel.ts";
import type { ComponentTree } from "../parse/trees.ts";
import { SourceFile } from "../source-file.ts";
import { SvgConverter } from "./convert.ts";
import { PrivateIds } from "./ids.ts";
import { refuseScripts } from "./scripts.ts";
import { parseXml } from "./xml.ts";

/** `className` is the file's scope class, from which its ids get their prefix. */
export function parseSvg(text: string, filename: string, className: string): ComponentTree {
  const source = new SourceFile(filename, normalizeSource(text));
  checkSource(source);
  const xml = parseXml(source);
  refuseScripts(source, xml);
  const converter = new SvgConverter(new PrivateIds(xml, className));
  const root = converter.convert(xml);
  if (root?.name !== "svg") return source.fail(invalidSvg(`its root is <${xml.name}>, and not <svg>.`), xml.start);

  const span = { start: xml.start, end: xml.start };
  const code = (written: string): Code => {
    return { ...span, text: written, ast: attempt(expression, source, written, 0)!, synthetic: true };
  };
  root.attributes.push({ type: "Spread", expression: code("props"), ...span });
  root.children.push({ type: "Expression", expression: code("props.children"), raw: false, ...span });
  return {
    source,
    nodes: [root, ...converter.styles],
    isXml: false,
    isText: false,
    frontmatter: null,
    comments: [],
    tags: [],
    blockTags: [],
    interpolations: undefined,
    toFile: (offset) => offset,
  };
}
