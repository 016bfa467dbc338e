import { nonceAttribute } from "../attributes/text.ts";

/** Comments mark the places, because they may stand anywhere, in tables and selects too, and match no selector. */
export function marker(name: string): string {
  return `<!--tidos:${name}-->`;
}

/**
 * A JavaScript literal for `text` that cannot end its script. A template literal leaves markup almost as it is.
 * A browser would turn a NUL in a script into U+FFFD, which it does not do in all markup.
 */
export function scriptString(text: string): string {
  const escaped = text.replace(/[\\`]|\$(?={)|(?<=<)(?:\/(?=script)|!|s(?=cript))/gi, "\\$&");
  return `\`${escaped.replaceAll("\0", "\\x00")}\``;
}

export function swapScript(code: string, nonce: string | undefined): string {
  return `<script${nonceAttribute(nonce)}>document.currentScript?.remove();${code}</script>`;
}
