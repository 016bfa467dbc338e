import { directiveKind } from "../attributes/directives.ts";
import { mergeAttributes } from "../attributes/merge.ts";
import { slot } from "../values/html.ts";
import { noticesOf } from "../values/notices.ts";
import type { Html } from "../values/types.ts";
import { jsx, type Tag } from "./create.ts";

interface Source {
  fileName?: string;
  lineNumber?: number;
  columnNumber?: number;
}

const warned = /* @__PURE__ */ new Set<string>();

/** The dev server knows only the places in compiled markup, so JSX warns by itself. */
function warnOfDroppedCode(tag: string, attributes: object, { fileName, lineNumber, columnNumber }: Source): void {
  for (const notice of noticesOf(() => mergeAttributes(tag, [attributes]))) {
    if (notice.kind !== "droppedCode") continue;
    const place = [fileName, lineNumber, columnNumber].filter(Boolean).join(":");
    if (warned.has(`${place} ${notice.attribute}`)) continue;
    warned.add(`${place} ${notice.attribute}`);
    console.warn(
      `${place}: Code in ${notice.attribute} was kept from running, since to JSX each string is a value. ` +
        'If it is your own, write it with the js tag from "tidos", or in a URL with raw(). [dropped-code]',
    );
  }
}

/**
 * `jsx()` for development. It also warns, once for each place, where a guard drops code for htmx, Alpine or Datastar.
 *
 * @example
 * const link = <a href={url}>Home</a>; // jsxDEV("a", { href: url, children: "Home" }, undefined, false, source)
 */
export function jsxDEV(tag: Tag, props: object, key?: unknown, _isStatic?: boolean, source: Source = {}): Html {
  const html = jsx(tag, props, key);
  const guarded = Object.entries(props).filter(([name]) => directiveKind(name.toLowerCase()));
  if (typeof tag !== "string" || guarded.length === 0) return html;
  return slot((out) => {
    warnOfDroppedCode(tag, Object.fromEntries(guarded), source);
    out.text(html);
  });
}
