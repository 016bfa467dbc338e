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

/** The `?w=800` after the path of an image, which a plugin may act on. One that Vite would misread is only text. */
function imageQuery(path: string, url: string): string {
  const query = /\.(avif|gif|hei[cf]|jpe?g|png|tiff?|webp)$/i.test(path)
    ? (/^\?[^#]+/.exec(url.slice(path.length))?.[0] ?? "")
    : "";
  return /[?&](direct|import|raw|(shared)?worker)(?![^=&])|\.[a-z]+(&|$)/i.test(query) ? "" : query;
}

/** Records the URLs of the project's files in a literal attribute that loads a file. */
export function collectAssets(context: AnalyzeContext, element: Element, attribute: NamedAttribute): void {
  const { collector, markup } = context;
  if (collector.isXml || attribute.value?.kind !== "literal" || !/[./]/.test(attribute.value.text)) return;
  const name = attribute.name.toLowerCase();
  const kind = kindOf(element, name);
  if (!kind) return collectFileUrls(context, attribute, name === "href" || name === "content");
  const text = literalText(attribute)!;
  const parts: AssetParts = [];
  let copied = 0;
  for (const match of text.matchAll(name.endsWith("srcset") ? candidateUrl : wholeUrl)) {
    const url = /^\.{0,2}\/[^?#]*/.exec(match[1]!)?.[0];
    const [index] = match.indices![1]!;
    const start = Math.min(attribute.value.start + index, attribute.value.end);
    if (!url && mediaFile.test(match[1]!)) collectUnbuiltUrl(context, match[1]!, start);
    // A folder is no file: `<iframe src="./">` names a page.
    if (!url || url.endsWith("/") || url.startsWith("//")) continue;
    const reference = { ...fileSpan(markup, { start, end: start + url.length }), path: decodePath(url) };
    if (url.startsWith("/")) {
      collector.dependencies.rootUrls.push(reference);
      continue;
    }
    parts.push(text.slice(copied, index), collector.dependencies.assets.length);
    const query = imageQuery(url, match[1]!);
    collector.dependencies.assets.push({ ...reference, kind, ...(query && { query }) });
    copied = index + url.length + query.length;
  }
  if (parts.length > 0)
    collector.markup.assetAttributes.set(
      attribute,
      [...parts, text.slice(copied)].filter((part) => part !== ""),
    );
}

/** File types that only a browser has a use for. */
const mediaFile = /\.(avif|gif|ico|jpe?g|png|svg|webp|mp[34]|ogg|wav|webm|vtt|pdf|woff2?)([?#]|$)/i;

/**
 * Records the relative URLs of files in a literal prop, or in an attribute that loads nothing. They are not built, since
 * those may mean anything. With `takesUrl`, one need not start with a dot to count.
 */
export function collectFileUrls(context: AnalyzeContext, attribute: NamedAttribute, takesUrl = false): void {
  const { name, value } = attribute;
  if (value?.kind !== "literal" || !(takesUrl || value.text.includes("./"))) return;
  for (const match of literalText(attribute)!.matchAll(/srcset$/i.test(name) ? candidateUrl : wholeUrl)) {
    const url = match[1]!;
    const isFileUrl =
      (takesUrl || url.startsWith(".")) && (loadingAttributes.has(name.toLowerCase()) || mediaFile.test(url));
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
