// The namespace, HTML, SVG or MathML, that a browser's parser gives an element.
import type { Attribute, Element, Namespace } from "../nodes.ts";
import { findAttribute, literalText } from "../tree.ts";
import { htmlElements, names } from "./names.ts";

/** The elements whose start tag breaks out of foreign content: it closes an open `<svg>` or `<math>`. */
const endsForeignContent: ReadonlySet<string> = names(
  `b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr
  ol p pre ruby s small span strike strong sub sup table tt u ul var`,
);

const sharedWithSvg = names("a font script style title svg math");
const svgHosts = names("foreignobject desc title");
const mathHosts = names("mi mo mn ms mtext");

function isAnnotation(element: Element | undefined): boolean {
  return element?.namespace === "math" && element.name.toLowerCase() === "annotation-xml";
}

/** Whether this SVG or MathML element is an integration point, whose children are parsed as HTML. */
export function holdsHtml(element: Element): boolean {
  const name = element.name.toLowerCase();
  if (element.namespace === "svg") return svgHosts.has(name);
  if (!isAnnotation(element)) return element.namespace === "math" && mathHosts.has(name);
  const encoding = findAttribute(element, "encoding");
  return encoding !== undefined && /^(text\/html|application\/xhtml\+xml)$/i.test(literalText(encoding) ?? "text/html");
}

/** `name` is in lower case, and `around` is the namespace in which the children of `parent` are parsed. */
export function namespaceOf(
  name: string,
  attributes: Attribute[],
  around: Namespace,
  parent: Element | undefined,
): Namespace {
  if (around === "xml") return around;
  if (around === "html") return name === "svg" || name === "math" ? name : around;
  if (name === "svg" && isAnnotation(parent)) return name;
  // Directly in a component's tag there is no parent: the component may put its slot in a `<foreignObject>`.
  if (!parent && htmlElements.has(name) && !sharedWithSvg.has(name)) return "html";
  const isHtmlFont =
    name === "font" &&
    attributes.some((entry) => entry.type === "Attribute" && /^(color|face|size)$/i.test(entry.name));
  return isHtmlFont || endsForeignContent.has(name) ? "html" : around;
}
