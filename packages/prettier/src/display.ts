// How a browser lays out each element, which decides where whitespace shows.
import { type Element, findAttribute, htmlName, literalText, names, tableParts } from "#compiler";
import { dropsFirstNewline } from "#runtime/facts";
import type { Effect } from "./own-style/index.ts";
import type { TaggedNode } from "./source.ts";

/** Prettier's `htmlWhitespaceSensitivity`. */
export type Sensitivity = "css" | "strict" | "ignore";

/** As CSS's `display`: how a node takes part in its parent's layout, and how it lays out its children. */
export interface Display {
  /** Whitespace beside a block does not show. Whitespace on either side of what has no box is as one. */
  outer: "block" | "inline" | "none";
  /** Whitespace at the ends of a block's content does not show. */
  inner: "block" | "inline";
}

const block: Display = { outer: "block", inner: "block" };
const inline: Display = { outer: "inline", inner: "inline" };
const inlineBlock: Display = { outer: "inline", inner: "block" };
const none: Display = { outer: "none", inner: "block" };

const blocks = names(
  `address article aside blockquote center dd details dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4
  h5 h6 header hgroup hr legend li listing main menu nav ol p pre search section summary table ul xmp`,
);
const inlineBlocks = names("audio button marquee meter progress select video");
const withoutBox = names("area base datalist dialog link meta param script source style title track");
const inlineInSvg = names("a textpath tspan");

const byKeyword: ReadonlyMap<string, Display> = new Map([
  ["block", block],
  ["inline", inline],
  ["inline-block", inlineBlock],
  ["none", none],
]);

/** The code of an object or a template in the `style` attribute, in which names may have quotes. */
function styleOf(element: Element): string {
  const value = findAttribute(element, "style")?.value;
  return value?.kind === "expression" ? value.expression.text : "";
}

const setsDisplay = /(?<![\w-])display["']?\s*[:,}]/i;
/** With any value but one of these words, which may be computed, whitespace may show. */
const mayKeepWhitespace = /white-?space(?:-?collapse)?["']?\s*[:,}](?!\s*["']?(?:normal|nowrap|collapse)\b)/i;

function displayInHtml(element: Element): Display {
  const { name } = element;
  if (setsDisplay.test(styleOf(element))) return inline;
  if (blocks.has(name)) return findAttribute(element, "hidden") || findAttribute(element, "popover") ? none : block;
  if (name === "option" || name === "optgroup") return block;
  if (inlineBlocks.has(name)) return inlineBlock;
  return withoutBox.has(name) ? none : inline;
}

/** SVG draws whitespace only within `<text>`. */
function displayInSvg(element: Element, inSvgText: boolean): Display {
  const name = element.name.toLowerCase();
  if (inSvgText || inlineInSvg.has(name)) return inline;
  return name === "svg" ? inlineBlock : block;
}

export interface DisplayContext {
  sensitivity: Sensitivity;
  inSvgText: boolean;
  /** From a comment before the node, such as `<!-- display: block -->`. */
  keyword: string | undefined;
  /** What the file's own CSS may do to the node. */
  effects: ReadonlySet<Effect>;
}

/** A rule may apply on one screen and not on another, so it only ever makes more whitespace count. */
function withEffects({ outer, inner }: Display, effects: ReadonlySet<Effect>): Display {
  return {
    outer: effects.has("in a line") ? "inline" : effects.has("no box") && outer === "block" ? "none" : outer,
    inner: effects.has("edges show") ? "inline" : inner,
  };
}

/** A component counts as inline, since what it renders is not known here. */
export function displayOf(node: TaggedNode, { sensitivity, inSvgText, keyword, effects }: DisplayContext): Display {
  const name = htmlName(node) ?? "";
  // The compiler moves the head away, and drops the whitespace beside the others.
  if (name === "head") return none;
  if (name === "html" || name === "body") return block;
  if (tableParts.has(name))
    return sensitivity === "ignore" ? block : { ...withEffects(block, effects), outer: "block" };
  const stated = byKeyword.get(keyword ?? "");
  if (stated) return stated;
  if (sensitivity === "ignore") return block;
  if (node.type !== "Element") return inline;
  if (sensitivity === "strict") return inline;
  if (node.namespace === "html") return withEffects(displayInHtml(node), effects);
  return node.namespace === "svg" ? displayInSvg(node, inSvgText) : inline;
}

/** Whether each space and line break in the element's content shows. */
export function showsAllWhitespace(element: Element): boolean {
  const name = htmlName(element) ?? "";
  return (
    dropsFirstNewline(name) ||
    name === "plaintext" ||
    mayKeepWhitespace.test(styleOf(element)) ||
    literalText(findAttribute(element, "xml:space")) === "preserve"
  );
}
