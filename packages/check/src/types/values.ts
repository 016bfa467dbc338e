// What each place in markup takes. These names show in TypeScript's messages.
import type { Html, Raw, Renderable } from "#runtime";

export type Primitive = string | number | bigint | boolean | null | undefined;
type Callable = (...parameters: never) => unknown;

/** The part of `T` that prints through a `toString` of its own. Assignability cannot tell that from `Object`'s. */
export type WithOwnText<T> = T extends Renderable | Callable | symbol
  ? never
  : T extends readonly (infer Item)[]
    ? ListOf<WithOwnText<Item>>
    : T extends PromiseLike<infer Value>
      ? PromiseOf<WithOwnText<Value>>
      : "toString" extends keyof T
        ? T
        : T extends Iterable<infer Item>
          ? ListOf<WithOwnText<Item>>
          : never;

type ListOf<T> = [T] extends [never] ? never : Iterable<T | Renderable>;
type PromiseOf<T> = [T] extends [never] ? never : PromiseLike<T | Renderable>;

/** An object that is no function, promise or `Html`. */
type Data = { readonly [key: string]: unknown } | (object & NotData);

interface NotData extends Partial<Record<keyof Html, never>> {
  [Symbol.hasInstance]?: never;
  then?: Primitive;
}

export type AttributeValue = Primitive | Raw | Data;

export type Markup = Primitive | Html | PromiseLike<Markup>;

export type HandlerValue = Raw | null | undefined;

type HandlerName = `on${EventName}` | `hx-on${string}` | `x-on:${string}` | `@${string}` | "srcdoc";
type EventName =
  `${"click" | "change" | "input" | "submit" | "load" | "error" | "focus" | "blur" | "key" | "mouse" | "pointer"}${string}`;

export type Handlers = { [Name in HandlerName]?: HandlerValue };

/** An object's entries as attributes. */
export type Attributes<T> = {
  [Name in keyof T]: Lowercase<Name & string> extends HandlerName ? HandlerValue : unknown;
};
