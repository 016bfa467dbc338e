import type { Html } from "../values/types.ts";
import type { AttributeValue, DirectiveName, DirectiveValue, Primitive } from "./attribute-values.ts";
import type { GlobalAttributes, HtmlElements, SvgAttributes, SvgElements } from "./elements.generated.ts";

/** An element of HTML or SVG, or a custom element. */
export type TagName = keyof HtmlElements | keyof SvgElements | `${string}-${string}`;

/** A name that both languages have, such as `a`, means HTML's element. */
type OwnAttributes<Tag> = Tag extends keyof HtmlElements
  ? HtmlElements[Tag]
  : Tag extends keyof SvgElements
    ? SvgAttributes & SvgElements[Tag]
    : {};

/** For a union of tags, the attributes of each. */
type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

// Only an interface can be augmented, and its members must depend on the tag. TypeScript resolves a base that is a
// type parameter for each use, but reports the declaration. The directive is JSDoc, so that it reaches the `.d.ts`.
/** @ts-ignore */
interface Members<Base extends object> extends Base {}

/**
 * The attributes of an element, as the props of a component that passes them on to it.
 *
 * @example
 * interface Props extends HTMLAttributes<"button"> { tone?: "primary" | "danger" }
 * const { tone, children, ...rest } = props;
 *
 * @example
 * declare module "tidos" {
 *   interface HTMLAttributes<Tag> { _?: string }
 * }
 */
export interface HTMLAttributes<Tag extends TagName>
  extends GlobalAttributes,
    Members<Intersection<OwnAttributes<Tag>> & {}> {
  children?: Html | undefined;
  [name: `${string}${"-" | ":" | "@"}${string}`]: AttributeValue;
  /** `Omit` loses the names that a pattern covers. With this, they can still be printed afterwards. */
  [name: `aria-${string}`]: Primitive;
  [name: DirectiveName]: DirectiveValue;
}
