import { directiveKind } from "../attributes/directives.ts";
import { mergeAttributes } from "../attributes/merge.ts";
import { slot, trusted } from "../values/html.ts";
import { noticesOf, notify } from "../values/notices.ts";
import type { Html } from "../values/types.ts";
import { jsx, type Tag } from "./create.ts";

interface Source {
  fileName?: string;
  lineNumber?: number;
  columnNumber?: number;
}

/**
 * `jsx()` for development. Where a guard drops code for htmx, Alpine or Datastar, the dev server warns at the tag.
 *
 * @example
 * const link = <a href={url}>Home</a>; // jsxDEV("a", { href: url, children: "Home" }, undefined, false, source)
 */
export function jsxDEV(tag: Tag, props: object, key?: unknown, _isStatic?: boolean, source: Source = {}): Html {
  const html = jsx(tag, props, key);
  if (typeof tag !== "string") return html;
  const guarded = Object.entries(props).filter(([name]) => directiveKind(name.toLowerCase()));
  if (guarded.length === 0) return html;
  const origin = new Error();
  return slot((out) => {
    const [attributes, notices] = noticesOf(() => mergeAttributes(tag, [Object.fromEntries(guarded)]));
    if (notices.length === 0) return out.text(html);
    const [_message, _thisCall, stack = ""] = origin.stack?.split("\n") ?? [];
    const jsxTag = { stack, line: source.lineNumber, column: source.columnNumber };
    for (const notice of notices) notify(notice.kind === "droppedCode" ? { ...notice, jsxTag } : notice);
    // What the guards have left passes as it is. Else they would report it again, at the component around this tag.
    const kept = [...attributes.values()].map(([name, text]) => [
      name,
      typeof text === "string" ? trusted(text) : text,
    ]);
    out.text(jsx(tag, { ...props, ...Object.fromEntries(kept) }, key));
  });
}
