// What each place in markup takes. These names show in TypeScript's messages.
import type { Html, HTMLAttributes, Renderable } from "#runtime";
import type { DirectiveName, Primitive, ValueByName } from "#runtime/facts";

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

export type Markup = Primitive | Html | PromiseLike<Markup>;

/** `<body>` has the handlers of every element, and those of the window. */
type HandlerName = Extract<keyof HTMLAttributes<"body">, `on${string}`> | DirectiveName | "srcdoc";

export type Handlers = { [Name in HandlerName]?: ValueByName<Name> };

/** An object's entries as attributes. */
export type Attributes<T> = { [Name in keyof T]: ValueByName<Lowercase<Name & string>> };
