import { nonceAttribute } from "../attributes/text.ts";
import { markerTarget, type Update } from "../browser/swap/protocol.ts";
import { collectHoisted } from "../values/hoisted.ts";
import type { RenderState } from "../values/render-state.ts";

/**
 * A processing instruction marks a place, because it may stand anywhere, in tables and selects too, and matches no
 * selector. So does a comment, but `Document.parseHTMLUnsafe()`, which htmx uses, may drop those.
 */
export function marker(name: string): string {
  return `<?${markerTarget} ${name}?>`;
}

/**
 * A JavaScript literal for `text` that cannot end its script. A template literal leaves markup almost as it is.
 * A browser would turn a NUL in a script into U+FFFD, which it does not do in all markup.
 */
function scriptString(text: string): string {
  const escaped = text.replace(/[\\`]|\$(?={)|(?<=<)(?:\/(?=script)|!|s(?=cript))/gi, "\\$&");
  return `\`${escaped.replaceAll("\0", "\\x00")}\``;
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  return typeof value === "string" ? scriptString(value) : String(value);
}

/**
 * The script that applies an update, after `program` if the browser lacks that. The links of the update's new
 * stylesheets also stand before it. That makes the parser wait for them, and with it the page's deferred scripts.
 */
export function updateScript(program: string, update: Update, links: string[], nonce: string | undefined): string {
  if (links.length > 0) update.links = links.length;
  const fields = Object.entries(update).map(([name, value]) => `${name}:${literal(value)}`);
  return `${links.join("")}<script${nonceAttribute(nonce)}>${program}$tidos({${fields}})</script>`;
}

/**
 * Follows the shell, and runs the modules that should not wait for the end of the document. Their tags in the head have
 * begun to fetch them, and a module runs once however it is reached.
 */
export function earlyScripts({ root, nonce }: RenderState): string {
  const urls = collectHoisted(root.hoisted).flatMap((item) => (item.kind === "mounting script" ? item.url : []));
  if (urls.length === 0) return "";
  const run = `for(const url of${literal([...new Set(urls)])})import(new URL(url,document.baseURI))`;
  return `<script${nonceAttribute(nonce)}>document.currentScript.remove();${run}</script>`;
}
