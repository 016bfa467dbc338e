// What each kind of attribute takes. These names show in TypeScript's messages.
import type { Html, Raw, Script } from "../values/types.ts";

/** Leaves the attribute out. */
export type Absent = null | undefined;

export type { Script };

export type Primitive = string | number | bigint | boolean | Absent;

/** An object that is no function, promise or `Html`. */
type Data = { readonly [key: string]: unknown } | (object & NotData);

interface NotData extends Partial<Record<keyof Html, never>> {
  [Symbol.hasInstance]?: never;
  then?: Primitive;
}

/** Anything that prints in an attribute. */
export type AttributeValue = Primitive | Raw | Script | Data;

export type TextValue = string | Absent;
/** Any text, in a union with keywords. A plain `string` would absorb them, and the editor could not offer them. */
export type AnyText = (string & {}) | Absent;
export type NumberValue = string | number | bigint | Absent;
export type BooleanValue = boolean | Absent;
export type DateValue = string | number | Date | Absent;
/** The object is a `URL`, which a project's `lib` may not declare. */
export type UrlValue = string | { readonly href: string; toJSON(): string } | Raw | Absent;
/** A `class` on a component's tag arrives as a string, however it was written. */
export type ClassValue = string | undefined;
export type StyleValue = string | false | Raw | Data | Absent;
export type MarkupValue = Raw | Absent;
export type HandlerValue = Raw | Script | Absent;

/** The attributes in which htmx, Alpine and their kin take a handler. A bare one, such as `@click.prevent`, is `true`. */
export type DirectiveName = `${"" | "data-"}${"hx-on" | `x-on${":" | "." | "-"}`}${string}` | `@${string}`;
export type DirectiveValue = HandlerValue | true;

/** Words that start like a handler's name. With `ValueByName`, this repeats `holdsCode()` for the type checker. */
type EnglishWord =
  `on${"" | "e" | "ce" | "ly" | "to" | "set" | "line" | "ion" | "us" | "ward" | "going" | "board" | "boarding" | "tology"}`;
type NotALetter = "-" | "_" | ":" | "." | "$" | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** What a spread may hold under this name, which is in lower case. */
export type ValueByName<Name extends string> = Name extends DirectiveName
  ? DirectiveValue
  : Name extends "srcdoc"
    ? MarkupValue
    : Name extends `on${string}`
      ? Name extends EnglishWord | `${string}${NotALetter}${string}`
        ? unknown
        : HandlerValue
      : unknown;
