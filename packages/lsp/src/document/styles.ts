// The CSS in a file, as documents for the CSS language service.
import {
  getCSSLanguageService,
  getLESSLanguageService,
  getSCSSLanguageService,
  type LanguageService,
  type Stylesheet,
} from "vscode-css-languageservice";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { type Component, type Element, findAttribute, literalText, type Span } from "#compiler";
import { embed } from "./embedded.ts";
import { tagsOf, type Tree } from "./tree.ts";

/** The text of a `<style>`, or the value of a `style` attribute. */
export interface Style extends Span {
  /** Missing for an attribute. */
  element: Element | undefined;
  service: LanguageService;
  read(): { document: TextDocument; sheet: Stylesheet };
}

const [css, scss, less] = [getCSSLanguageService(), getSCSSLanguageService(), getLESSLanguageService()];
/** By `lang`. Sass's indented syntax and Stylus have no service. */
const services = new Map(Object.entries({ css, scss, less, postcss: scss, pcss: scss }));

export function readStyles(file: TextDocument, tree: Tree): Style[] {
  return tree.all.flatMap((node) => {
    if (node.type !== "Element" && node.type !== "Component") return [];
    return (
      (node.type === "Element" && node.name === "style" ? inElement(file, tree, node) : inAttribute(file, node)) ?? []
    );
  });
}

function inElement(file: TextDocument, tree: Tree, element: Element): Style | undefined {
  const service = services.get(literalText(findAttribute(element, "lang")) ?? "css");
  if (!service || element.selfClosing) return undefined;
  const tags = tagsOf(tree, element);
  const [start, end] = [tags.start.end, tags.end?.start ?? element.end];
  const read = reader(service, () => embed(file, "css", start, file.getText().slice(start, end)));
  return { start, end, element, service, read };
}

function inAttribute(file: TextDocument, node: Element | Component): Style | undefined {
  const value = findAttribute(node, "style")?.value;
  const text = file.getText();
  if (value?.kind !== "literal" || !/^=["']$/.test(text.slice(value.start - 2, value.start))) return undefined;
  const { start, end } = value;
  // A selector and a brace take the place of the `="`.
  const read = reader(css, () => embed(file, "css", start - 2, `a{${text.slice(start, end)}}`));
  return { start, end, element: undefined, service: css, read };
}

function reader(service: LanguageService, makeDocument: () => TextDocument): Style["read"] {
  let result: ReturnType<Style["read"]> | undefined;
  return () => {
    if (result) return result;
    const document = makeDocument();
    return (result = { document, sheet: service.parseStylesheet(document) });
  };
}
