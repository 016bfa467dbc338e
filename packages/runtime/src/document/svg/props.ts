// How props add to the attributes of a file's `<svg>`. One that is `undefined` here takes the file's away.
import { nextTag } from "../../html/tokenizer.ts";
import type { SvgRoot } from "./types.ts";

export type Props = Record<string, unknown>;

function isGiven(value: unknown): boolean {
  return value != null && value !== false && value !== "";
}

/** Scales a number or a length. A share of the parent gives nothing, and the `viewBox` then keeps the ratio. */
function scaled(length: unknown, factor: number | undefined): string | undefined {
  const [, number, unit] = /^([\d.]+)([a-z]*)$/i.exec(String(length)) ?? [];
  return factor && Number(number) >= 0 ? `${+(Number(number) * factor).toFixed(4)}${unit}` : undefined;
}

function sizeFor({ ratio, canScale }: SvgRoot, props: Props): Props | undefined {
  if (!canScale) return undefined;
  if (isGiven(props.width) && !("height" in props)) return { height: scaled(props.width, ratio && 1 / ratio) };
  return isGiven(props.height) && !("width" in props) ? { width: scaled(props.height, ratio) } : undefined;
}

/** Takes away what would hide the caller's name for the picture, or win over it. */
function nameFor({ isDecorative }: SvgRoot, props: Props, hasTitle: boolean): Props | undefined {
  if (!hasTitle && !isGiven(props["aria-label"]) && !isGiven(props["aria-labelledby"])) return undefined;
  const removed = ["aria-hidden", "aria-label", "aria-labelledby", ...(isDecorative ? ["role"] : [])];
  return Object.fromEntries(removed.filter((name) => !(name in props)).map((name) => [name, undefined]));
}

/** `hasTitle` says that a `<title>` is among the children. `declarations` come between the file's style and the caller's. */
export function rootProps(root: SvgRoot, props: Props, hasTitle: boolean, declarations: string): Props {
  const result: Props = { ...props, ...sizeFor(root, props), ...nameFor(root, props, hasTitle) };
  // A size in the file's `style` would win over the attributes.
  const own = isGiven(props.width) || isGiven(props.height) ? root.styleWithoutSize : root.style;
  if (own !== root.style || declarations || (own && "style" in props)) result.style = [own, declarations, props.style];
  return result;
}

/** Whether some markup has a `<title>` that is in no other of its elements. */
export function hasOwnTitle(markup: string): boolean {
  let depth = 0;
  for (let tag = nextTag(markup, 0); tag; tag = nextTag(markup, tag.end)) {
    if (tag.name === "title" && depth === 0) return true;
    if (tag.name.startsWith("/")) depth--;
    // A comment, a tag that closes itself, and an element with only text in it are each one tag.
    else if (tag.name !== "!" && !/(?:\/|<\/\w+\s*)>$/.test(markup.slice(tag.start, tag.end))) depth++;
  }
  return false;
}
