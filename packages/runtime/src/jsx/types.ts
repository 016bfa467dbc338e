// What TypeScript checks JSX against.
import type { Page } from "../page/page.ts";
import type { Renderable } from "../page/types.ts";
import type { Absent, AttributeValue, BooleanValue, TextValue } from "../types/attribute-values.ts";
import type { GlobalAttributes, HtmlElements, MathElement, SvgElements } from "../types/elements.generated.ts";
import type { HTMLAttributes, TagName } from "../types/html-attributes.ts";
import type { Html, Raw } from "../values/types.ts";

type VoidElement =
  | "area"
  | "base"
  | "basefont"
  | "bgsound"
  | "br"
  | "col"
  | "embed"
  | "frame"
  | "hr"
  | "img"
  | "input"
  | "keygen"
  | "link"
  | "meta"
  | "param"
  | "source"
  | "track"
  | "wbr";

type Code = Raw | boolean | Absent | readonly Code[];

type ChildrenOf<Tag> = Tag extends VoidElement ? Absent : Tag extends "script" | "style" ? Code : Renderable;

type Same<A, B> = [A, B] extends [B, A] ? true : false;

type BooleansOf<Attributes> = Attributes extends unknown
  ? keyof { [Name in keyof Attributes as Same<Attributes[Name], BooleanValue> extends true ? Name : never]: unknown }
  : never;

/** HTML also allows such an attribute's own name as its value, as in `disabled="disabled"`. */
type BooleanName = BooleansOf<GlobalAttributes | HtmlElements[keyof HtmlElements]>;

/** Unlike `Omit`, this keeps the names that an index signature also covers, such as `aria-label`. */
type Attributes<All> = {
  [Name in keyof All as Exclude<Name, "children" | "class">]: All[Name] | (Name & BooleanName);
};

/** Only a head reads it. */
interface Keyed {
  key?: string | number | bigint | Absent;
}

interface OwnProps<Tag> extends Keyed {
  children?: ChildrenOf<Tag>;
  class?: AttributeValue;
  className?: AttributeValue;
  htmlFor?: Tag extends "label" | "output" ? TextValue : never;
}

type ElementProps<Tag extends TagName> = Attributes<HTMLAttributes<Tag>> & OwnProps<Tag>;

/** An element whose own attributes are not known, and so may be any. */
type OpenProps = ElementProps<`${string}-${string}`> & Record<string, unknown>;

type KnownElements = { [Tag in keyof HtmlElements | keyof SvgElements]: ElementProps<Tag> };

/** A component that takes a slot takes any content, and one that extends `HTMLAttributes` takes HTML's spellings. */
type TagProps<Props> = {
  [Name in keyof Props]: Name extends "children"
    ? Html extends Props[Name]
      ? Props[Name] | Renderable
      : Props[Name]
    : Name extends BooleanName
      ? Props[Name] | (`aria-${string}` extends keyof Props ? Name : never)
      : Props[Name];
};

export declare namespace JSX {
  type Element = Html;
  // oxlint-disable-next-line typescript/no-explicit-any -- a component's props may be of any type
  type ElementType = string | ((props: any, page: Page) => Renderable);
  type LibraryManagedAttributes<_Component, Props> = TagProps<Props>;

  interface ElementChildrenAttribute {
    children: unknown;
  }

  interface IntrinsicAttributes extends Keyed {}

  interface IntrinsicElements extends KnownElements, Record<MathElement, OpenProps> {
    [name: `${string}-${string}`]: OpenProps;
  }
}
