import type { Doctype, Node } from "../nodes.ts";

export const htmlDoctypeStart: RegExp = /<!doctype[\t\n\f\r ]*html[\t\n\f\r >]/iy;

/** Only a doctype named `html` makes a file a whole document. An exported SVG has one of its own. */
export function isHtmlDoctype(node: Node | undefined): node is Doctype {
  htmlDoctypeStart.lastIndex = 0;
  return node?.type === "Doctype" && htmlDoctypeStart.test(node.value);
}
