// The types that a component's virtual TypeScript refers to. None of this exists at run time.
import type { Html, HTMLAttributes, Page, Raw, Renderable } from "#runtime";
import type { AttributeValue, HandlerValue, MarkupValue, Script, Primitive, TagName } from "#runtime/facts";
import type { AsCase, Fitting, Item, Left, Rest, Shape, Unmatched } from "./patterns.ts";
import type { Attributes, Handlers, Markup, WithOwnText } from "./values.ts";

export type { Html, Page };

/** What a component returns. The names of its fragments are optional, so that any `Html` can stand in for it. */
export type Rendered<Fragment> = Html & { "~fragments"?: readonly Fragment[] };

/** Rides on what a component without `Props` returns, with the names of the props that it reads. */
export interface Reads<Name> {
  "~reads"?: readonly Name[];
}

// oxlint-disable-next-line typescript/no-explicit-any -- for what the author gave no type, where `unknown` would raise false alarms
type Untyped = any;
type List = readonly unknown[];

/** The props of a component that reads them, but declares no `Props`. */
export type AnyProps = Record<string, Untyped>;

declare const none: unique symbol;

/** The props of a component that reads none. An empty type would let any through. */
export interface NoProps {
  [none]?: never;
}

/** A call that checks a tag's props, and gives them back with the component's type parameters filled in. */
type Call<Props> = (props: Props) => Props;

/** The call for a tag of this type. A union of components requires the props of all of them. */
type CallOf<Tag> = [Tag] extends [(props: infer Props, page: Page) => unknown] ? Call<Props> : NotAComponent<Tag>;

/** The type of a tag that is no component. Calling it fails, and TypeScript's message then shows this name. */
interface NotAComponent<Tag> {
  tag: Tag;
}

/** Unlike `Omit`, this keeps the names that an index signature also covers, such as `aria-label`. */
type Without<T, Names> = { [Name in keyof T as Exclude<Name, Names>]: T[Name] };

/** Refuses a type parameter, for which conditional and mapped types have no answer. */
type Known<T> = [T] extends [infer _] ? unknown : never;

type Spelled<Props, Name, Text, Same> = `aria-${string}` | Name extends keyof Props
  ? Text extends Props[Name & keyof Props]
    ? Text
    : Same
  : Text;

/** The declared props that a `{#slot:…}` can fill. */
type SlotName<Props> = keyof {
  [Name in keyof Props as string extends Name
    ? never
    : Html extends Props[Name]
      ? Name
      : (() => Html) extends Props[Name]
        ? Name
        : never]: unknown;
};

export interface Checks {
  html: Html;
  raw: Raw;
  index: number;
  error: Untyped;
  maybe: boolean;
  never: never;

  /** Puts a stylesheet in the head, scoped under a class of its own, and returns that class. */
  scopedCss: (path: string) => string;
  /** The value of the context's nearest provider around the place where this renders. */
  getContext: <Value>(context: { consume(read: (value: Value) => Renderable): Html }) => Value;
  /** An id that no other element of the page has, for `id`, `for` and `aria-describedby`. */
  uniqueId: () => string;

  text(value: Renderable): void;
  /** Lets through what `Renderable` cannot describe, and hands on all else for `text` to refuse by its plain type. */
  asText(value: Renderable): string;
  asText<T>(value: Renderable | (T & WithOwnText<T>)): string;
  asText<T>(value: T): T;
  markup(value: Markup): void;
  attribute(value: AttributeValue): void;
  /** Lets through a value of which nothing is known, since any data prints as JSON. */
  asAttribute<T extends Primitive | object | symbol>(value: T): T;
  asAttribute(value: unknown): string;
  handler(value: HandlerValue): void;
  srcdoc(value: MarkupValue): void;
  /** A handler's prop is declared as `Raw`, which quoted text arrives as. A `js` template serves as well. */
  asHandler<T extends HandlerValue>(value: T): T extends Script ? T & Raw : T;
  asHandler<const T>(value: T): T;
  classes<T extends AttributeValue>(value: T): string | (T extends null | undefined ? undefined : never);
  condition(value: unknown): boolean;
  spread<T extends object | boolean | "" | 0 | null | undefined>(value: T & Attributes<T>): void;
  /** Lets through an object whose keys depend on a type parameter. */
  asSpread<T>(value: T & Known<T>): T;
  asSpread(value: object | null | undefined): object;
  asSpread<T>(value: T): T;

  /** These two serve only the editor's completion: an element may have any attribute. */
  element<Tag extends TagName>(tag: Tag): Without<HTMLAttributes<Tag>, "children">;
  offer<T, const Taken extends string = never>(model: T, taken: Taken[], entries: NoInfer<Without<T, Taken>>): void;

  component<Props>(tag: (props: Props, page: Page) => unknown): Call<Props>;
  component<Tag>(tag: Tag): CallOf<Tag>;
  dynamic<Props>(tag: (props: Props, page: Page) => unknown): Call<Props>;
  dynamic(tag: string): Call<AnyProps & Handlers>;
  dynamic<Tag>(tag: Tag): CallOf<Exclude<Tag, string>>;
  /** `..` also fills in a prop that is `undefined`. */
  filled<T, Key extends string>(value: T, key: Key, defaults: Record<Key, {} | null>): T & ({} | null);
  filled<T>(value: T, key: string, defaults: unknown): T;
  /** Quoted text that HTML also allows for `Same`. It counts as that for a component which extends `HTMLAttributes`. */
  spelled<Props, Name extends string, const Text, const Same>(
    tag: (props: Props, page: Page) => unknown,
    name: Name,
    text: Text,
    same: Same,
  ): Spelled<Props, Name, Text, Same>;
  spelled<const Text>(tag: unknown, name: string, text: Text, same: unknown): Text;
  /**
   * A type error would fail a program that runs, so this is reported as the use of something deprecated.
   *
   * @deprecated A slot attribute makes no prop. Write {#slot:name} … {/slot} around the element.
   */
  slotAttribute<Props, Read = never>(
    tag: ((...parameters: never) => Reads<Read> | Renderable) | string,
    props: Props,
    name: SlotName<Props> | NoInfer<Read>,
  ): void;
  slotAttribute(tag: unknown, props: unknown, name: string): void;
  parameters<Values extends List = Untyped[]>(slot: ((...values: Values) => unknown) | Renderable): Values;

  awaited<T>(promise: T): Awaited<T>;
  /** What `{#for await}` loops over. A real `for await` would need an async function, in which narrowing is lost. */
  rows<T = Untyped>(source: AsyncIterable<T> | Iterable<T>): Iterable<Awaited<T>>;

  subject<const T>(value: T): T;
  /** An object of a type parameter's type, as one with the fields of its constraint. */
  constraint<const T>(value: T & Known<T>): T;
  constraint<T>(value: object & { [Key in keyof T]: T[Key] }): T;
  constraint<const T>(value: T): T;
  isArray(value: unknown): value is readonly Untyped[];
  fits<T, const S extends Shape>(value: T, shape: S): value is T & Fitting<T, S>;
  isLeft<T, const Shapes extends readonly Shape[]>(
    value: T | NoInfer<Left<T, Shapes>>,
    earlier: Shapes,
  ): value is Left<T, Shapes>;
  select<T, const S extends Shape>(value: T, shape: S): Fitting<T, S>;
  item<T extends List, Index extends number>(list: T, index: Index): Item<T, Index>;
  rest<T extends List, Count extends number>(list: T, count: Count): Rest<T, Count>;
  omit<T, Key extends string>(value: T, keys: Key[]): T extends unknown ? Omit<T, Key> : never;
  unmatched<T, const Shapes extends readonly Shape[]>(value: T, shapes: Shapes): AsCase<Unmatched<T, Shapes>, Shapes>;
  exhausted(value: "a case that this {#match} handles"): void;
}
