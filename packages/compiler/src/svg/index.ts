// The front end for `import Logo from "./logo.svg?tidos"`. It gives the tree of a component that the other phases take
// as they do any: `<svg …attributes {...props}>…{props.children}</svg>`, and the file's styles after it. The
// runtime's `svgComponent()` wraps it, to fit the props to the file and to give each copy its own ids.
import type { SvgFile } from "#runtime/internal";
import { checkSource, normalizeSource } from "../decode.ts";
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import { invalidSvg, missingFileInSvg, pageWideRuleInSvg } from "../diagnostics/svg.ts";
import type { Code, Node } from "../nodes.ts";
import { attempt, expression } from "../parse/babel.ts";
import type { ComponentTree } from "../parse/trees.ts";
import { SourceFile } from "../source-file.ts";
import { type HasFile, styleElement, SvgConverter } from "./convert.ts";
import { PrivateIds } from "./ids.ts";
import { addViewBox, describeRoot } from "./root.ts";
import { refuseScripts } from "./scripts.ts";
import { cssForCopies, embeddedCss, pageWideRules } from "./stylesheet.ts";
import { parseXml } from "./xml.ts";

export interface ParsedSvg {
  tree: ComponentTree;
  file: SvgFile;
  /** How many of the tree's styles each copy needs. Any others are for a copy that is not the first. */
  styleCount: number;
  warnings: Diagnostic[];
}

/** `className` is the file's scope class, from which its ids get their prefix. */
export function parseSvg(text: string, filename: string, className: string, hasFile?: HasFile): ParsedSvg {
  const source = new SourceFile(filename, normalizeSource(text));
  checkSource(source);
  const xml = parseXml(source);
  refuseScripts(source, xml);
  const ids = new PrivateIds(xml, className);
  const converter = new SvgConverter(ids, hasFile);
  const root = converter.convert(xml);
  if (root?.name !== "svg") return source.fail(invalidSvg(`its root is <${xml.name}>, and not <svg>.`), xml.start);

  const span = { start: xml.start, end: xml.start };
  const code = (written: string): Code => {
    return { ...span, text: written, ast: attempt(expression, source, written, 0)!, synthetic: true };
  };
  addViewBox(root);
  const facts = describeRoot(root);
  root.children = root.children.map((node): Node => {
    if (node.type !== "Element" || node.name !== "title") return node;
    const branch = { test: code("!props.children?.hasTitle"), children: [node], ...span };
    return { type: "IfBlock", branches: [branch], ...span };
  });
  root.attributes.push({ type: "Spread", expression: code("props"), ...span });
  root.children.push({ type: "Expression", expression: code("props.children"), raw: false, ...span });

  const { styles } = converter;
  const referenced: string[] = [];
  const forFirst = styles.map(({ css }) => embeddedCss(css, ids));
  const forCopies = styles.map(({ css }) => cssForCopies(css, ids, referenced));
  const texts = forCopies.some((css, index) => css !== forFirst[index]) ? [...forFirst, ...forCopies] : forFirst;
  const tree: ComponentTree = {
    source,
    nodes: [root, ...texts.map((css, index) => styleElement(styles[index % styles.length]!, css))],
    isXml: false,
    isText: false,
    frontmatter: null,
    comments: [],
    tags: [],
    blockTags: [],
    interpolations: undefined,
    toFile: (offset) => offset,
  };
  const references = referenced.map((url, index) => `${ids.propertyName(index)}:${url}`).join(";");
  const file = { ...facts, className, idPrefix: ids.isEmpty ? undefined : ids.prefix, references };
  return { tree, file, styleCount: styles.length, warnings: warningsFor(source, converter) };
}

function warningsFor(source: SourceFile, { styles, missingFiles }: SvgConverter): Diagnostic[] {
  const ofRules = styles.flatMap(({ css, xml }) =>
    pageWideRules(css).map(({ keyword, line }) => {
      const lineStart = source.offsetAt({ line: source.positionAt(xml.content.start).line + line, column: 0 });
      const start = source.text.indexOf(keyword, Math.max(lineStart, xml.content.start));
      return source.diagnose(pageWideRuleInSvg(keyword), start < 0 ? xml : { start, end: start + keyword.length });
    }),
  );
  return [...ofRules, ...missingFiles.map((each) => source.diagnose(missingFileInSvg(each.value), each))];
}
