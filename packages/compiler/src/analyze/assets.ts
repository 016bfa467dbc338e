import type { AssetReference } from "../host.ts";
import { navigationalLinks } from "../html/attributes.ts";
import { names } from "../html/names.ts";
import type { Element, NamedAttribute } from "../nodes.ts";
import { findAttribute, literalText } from "../tree.ts";
import type { AssetParts } from "./analysis.ts";
import { fileSpan, type AnalyzeContext } from "./context.ts";

/** Each match has one URL as its group: the whole value, or the start of a candidate in a `srcset`. */
const wholeUrl = /^\s*(\S(?:[^]*\S)?)/dg;
const candidateUrl = /([^\s,](?:\S*[^\s,])?)[^,]*/dg;

const loadingAttributes = names("src srcset imagesrcset poster");
const svgLinks = names("href xlink:href");
const svgImages = names("image use feimage");

function relations(link: Element): string[] {
  return literalText(findAttribute(link, "rel"))?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
}

function preloadsScript(link: Element, rel: string[]): boolean {
  const destination = literalText(findAttribute(link, "as"))?.trim().toLowerCase();
  // With `as="style"` or `as="json"`, a module is no script.
  if (rel.includes("modulepreload")) return destination !== "style" && destination !== "json";
  return destination === "script" && (rel.includes("preload") || rel.includes("prefetch"));
}

function kindOf(element: Element, name: string): AssetReference["kind"] | undefined {
  const tag = element.name.toLowerCase();
  if (tag === "link" && name === "href") {
    const rel = relations(element);
    if (rel.includes("stylesheet")) return "stylesheet";
    if (preloadsScript(element, rel)) return "script-preload";
    return rel.length > 0 && rel.every((word) => navigationalLinks.has(word)) ? undefined : "file";
  }
  if (tag === "script" && name === "src") {
    return literalText(findAttribute(element, "type"))?.trim().toLowerCase() === "module" ? "script" : "file";
  }
  const isImageLink = svgLinks.has(name) && svgImages.has(tag);
  return isImageLink || loadingAttributes.has(name) || (tag === "object" && name === "data") ? "file" : undefined;
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    // As in a browser, a "%" that starts no escape is itself.
    return path;
  }
}

/** Records the URLs of the project's files in a literal attribute that loads a file. */
export function collectAssets(
  { collector, markup }: AnalyzeContext,
  element: Element,
  attribute: NamedAttribute,
): void {
  if (collector.isXml || attribute.value?.kind !== "literal" || !attribute.value.text.includes("/")) return;
  const name = attribute.name.toLowerCase();
  const kind = kindOf(element, name);
  if (!kind) return;
  const text = literalText(attribute)!;
  const parts: AssetParts = [];
  let copied = 0;
  for (const match of text.matchAll(name.endsWith("srcset") ? candidateUrl : wholeUrl)) {
    const url = /^\.{0,2}\/[^?#]*/.exec(match[1]!)?.[0];
    // A folder is no file: `<iframe src="./">` names a page.
    if (!url || url.endsWith("/") || url.startsWith("//")) continue;
    const [index] = match.indices![1]!;
    const start = Math.min(attribute.value.start + index, attribute.value.end);
    const reference = { ...fileSpan(markup, { start, end: start + url.length }), path: decodePath(url) };
    if (url.startsWith("/")) {
      collector.dependencies.rootUrls.push(reference);
      continue;
    }
    parts.push(text.slice(copied, index), collector.dependencies.assets.length);
    collector.dependencies.assets.push({ ...reference, kind });
    copied = index + url.length;
  }
  if (parts.length > 0)
    collector.markup.assetAttributes.set(
      attribute,
      [...parts, text.slice(copied)].filter((part) => part !== ""),
    );
}

/** Props that are named after an attribute that loads a file, and file types that only a browser has a use for. */
const mediaFile = /\.(avif|gif|ico|jpe?g|png|svg|webp|mp[34]|ogg|wav|webm|vtt|pdf|woff2?)([?#]|$)/i;

/** Records the relative URLs in a literal prop. They are not built, since a prop may mean anything. */
export function collectPropUrls(context: AnalyzeContext, attribute: NamedAttribute): void {
  const { name, value } = attribute;
  if (value?.kind !== "literal" || !value.text.includes("./")) return;
  for (const match of literalText(attribute)!.matchAll(/srcset$/i.test(name) ? candidateUrl : wholeUrl)) {
    const url = match[1]!;
    const isFileUrl = url.startsWith(".") && (loadingAttributes.has(name.toLowerCase()) || mediaFile.test(url));
    if (isFileUrl) collectUnbuiltUrl(context, url, value.start + match.indices![1]![0]);
  }
}

/** Records a URL that is sent as written, if it is relative to the page. */
export function collectUnbuiltUrl({ collector, markup }: AnalyzeContext, url: string, start: number): void {
  const path = url.split(/[?#]/)[0]!;
  if (collector.isXml || !path || /^(\/|[a-z][a-z\d+.-]*:)/i.test(path)) return;
  const span = fileSpan(markup, { start, end: start + path.length });
  collector.dependencies.unbuiltUrls.push({ ...span, path: decodePath(path) });
}
