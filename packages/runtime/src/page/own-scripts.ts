// What a component's own script needs of a render.
import { nonceAttribute, printAttribute } from "../attributes/text.ts";
import type { Printer } from "../values/printer.ts";
import type { Boundary } from "../work/boundary.ts";
import { isFromHtmx } from "../work/request.ts";

/** Prints `marker` if, by the time the output is read, its script has rendered in a part that was not dropped. */
export function conditionalMarker(out: Printer, renderedIn: readonly Boundary[], marker: string): void {
  const hole = out.fork();
  hole.transform = () => (renderedIn.some(({ dropped }) => !dropped) ? marker : "");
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
