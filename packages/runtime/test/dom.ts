// Reads rendered markup back as a browser would.
import { parse, parseFragment } from "parse5";

export function descendants(node: any): any[] {
  return (node.content?.childNodes ?? node.childNodes ?? []).flatMap((child: any) => [child, ...descendants(child)]);
}

export const elementsOf = (node: any) => descendants(node).filter((child) => child.tagName);
export const fragment = (markup: string) => parseFragment(markup);
export const document = (markup: string) => parse(markup);
export const textOf = (node: any) =>
  descendants(node)
    .map((child) => (child.nodeName === "#text" ? child.value : ""))
    .join("");
export const attributesOf = (node: any) => Object.fromEntries(node.attrs.map(({ name, value }: any) => [name, value]));
export const first = (node: any, name: string) => elementsOf(node).find((element) => element.tagName === name);
