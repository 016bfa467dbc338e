// What a component's own script needs of a render.
import { nonceAttribute, printAttribute } from "../attributes/text.ts";
import type { Printer } from "../values/printer.ts";
import { isFromHtmx } from "../work/request.ts";

/** Leaves a place for markup that is known only once the output is read. */
export function lateMarkup(out: Printer, read: () => string): void {
  const hole = out.fork();
  hole.transform = read;
  out.hole(hole);
}

/**
 * Tells of a module in the head that mounts elements, and so must run wherever they arrive. htmx takes only the body of
 * a document, so it gets the tag there too. A module runs once, so a cache may give that answer to anyone.
 */
export function mountingScript(out: Printer, url: string): void {
  const { options, nonce } = out.render;
  const isRepeated = options.request && isFromHtmx(options.request);
  const inBody = isRepeated
    ? `<script type="module"${printAttribute("src", url)}${nonceAttribute(nonce)}></script>`
    : "";
  out.hoist({ kind: "mounting script", url, inBody });
}
