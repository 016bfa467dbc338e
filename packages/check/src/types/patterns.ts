// `{#match}` patterns in the type system: what fits one, and what it leaves over.

export type Shape =
  | readonly ["any"]
  /** Fits some values, but it is not known which. */
  | readonly ["some"]
  | readonly ["value", unknown]
  | readonly ["either", readonly Shape[]]
  | readonly ["object", readonly (readonly [string, Shape])[]]
  | readonly ["array", readonly Shape[], hasRest: boolean];

type List = readonly unknown[];
type IsAny<T> = 0 extends 1 & T ? true : false;
type IsNever<T> = [T] extends [never] ? true : false;

/** The members of `T` of which some value fits `S`. */
export type Fitting<T, S> = S extends readonly ["any" | "some"]
  ? T
  : unknown extends T
    ? T
    : T extends unknown
      ? CanFit<T, S> extends false
        ? never
        : T
      : never;

type CanFit<T, S> = S extends readonly ["value", infer Value]
  ? Value extends T
    ? true
    : T extends Value
      ? true
      : false
  : S extends readonly ["either", infer Shapes]
    ? CanFitAny<T, Shapes>
    : S extends readonly ["object", infer Fields]
      ? T extends object
        ? CanFitFields<T, Fields>
        : false
      : S extends readonly ["array", infer Items, infer HasRest]
        ? T extends List
          ? CanFitItems<T, Items, HasRest>
          : List extends T
            ? true
            : false
        : true;

type CanFitAny<T, Shapes> = Shapes extends readonly [infer S, ...infer Others]
  ? CanFit<T, S> extends false
    ? CanFitAny<T, Others>
    : true
  : false;

type CanFitFields<T, Fields> = Fields extends readonly [readonly [infer Key, infer S], ...infer Others]
  ? Key extends keyof T
    ? IsNever<Fitting<Tested<T[Key], S>, S>> extends true
      ? false
      : CanFitFields<T, Others>
    : // A condition has already narrowed the subject by the keys that it has.
      IsNever<keyof T>
  : true;

type CanFitItems<T extends List, Items, HasRest> = Items extends readonly [infer S, ...infer Others]
  ? T extends readonly []
    ? false
    : IsNever<Fitting<Tested<Head<T>, S>, S>> extends true
      ? false
      : CanFitItems<Tail<T>, Others, HasRest>
  : HasRest extends true
    ? true
    : [] extends T
      ? true
      : false;

/** Keeps a type that no pattern looks at out of conditional types, which cannot decide on a type parameter. */
type Tested<T, S> = S extends readonly ["any" | "some"] ? unknown : T;

type Head<T extends List> = T extends readonly [unknown, ...List] ? T[0] : T[number];
type Tail<T extends List> = T extends readonly [unknown?, ...infer Others] ? Others : T[number][];

/** What is left of `T` when no arm of `Shapes` fits. Nothing is known to be left of `any`. */
export type Unmatched<T, Shapes> =
  IsAny<T> extends true
    ? never
    : Shapes extends readonly [infer S, ...infer Others]
      ? Unmatched<Without<T, S>, Others>
      : T;

/** `Unmatched` for narrowing: an object keeps its own type, which may have private members. */
export type Left<T, Shapes> = unknown extends T ? T : T extends List ? Unmatched<T, Shapes> : T & Unmatched<T, Shapes>;

type Without<T, S> = S extends readonly ["any"]
  ? never
  : S extends readonly ["value", infer Value]
    ? IsOneValue<Value> extends true
      ? WithoutValue<T, Value>
      : T
    : S extends readonly ["either", infer Shapes]
      ? Unmatched<T, Shapes>
      : T extends object
        ? CanFit<T, S> extends false
          ? T
          : S extends readonly ["object", infer Fields]
            ? WithoutFields<T, Fields>
            : [T, S] extends [infer Items extends List, readonly ["array", infer Shapes, infer HasRest]]
              ? WithoutItems<Items, Shapes, HasRest>
              : T
        : T;

/** `number` is assignable to each member of a numeric enum, so only its text tells the two apart. */
type IsAnyNumber<T> = T extends number ? (`${number}` extends `${T}` ? true : false) : false;

type WithoutValue<T, Value> = T extends Value ? (IsAnyNumber<T> extends true ? T : never) : T;

/** A constant typed `string`, or `"a" | "b"`, rules out no value of that type. */
type IsOneValue<Value, Whole = Value> = Value extends object
  ? false
  : string extends Value
    ? false
    : IsAnyNumber<Value> extends true
      ? false
      : bigint extends Value
        ? false
        : [Whole] extends [Value]
          ? true
          : false;

type WithoutFields<T, Fields> = Fields extends readonly [readonly [infer Key extends keyof T, infer S], ...infer Others]
  ? Record<never, never> extends Pick<T, Key>
    ? T
    : Replaced<T, Key, Without<T[Key], S>> | WithoutFields<T, Others>
  : Fields extends readonly []
    ? never
    : T;

type Replaced<T, Key, Value> =
  IsNever<Value> extends true ? never : { [Name in keyof T]: Name extends Key ? Value : T[Name] };

type WithoutItems<T extends List, Shapes, HasRest> = Shapes extends readonly [infer S, ...infer Others]
  ?
      | ([] extends T ? [] : never)
      | Joined<Without<Head<T>, S>, Tail<T>>
      | Joined<Head<T>, WithoutItems<Tail<T>, Others, HasRest>>
  : HasRest extends true
    ? never
    : T extends readonly []
      ? never
      : [Head<T>, ...Tail<T>];

type Joined<First, Others> = Others extends List ? ([First] extends [never] ? never : [First, ...Others]) : never;

/** Cuts objects down to the keys that the arms test, so that a missing case reads like the pattern to add. */
export type AsCase<T, Shapes extends List> = T extends List
  ? T
  : T extends object
    ? IsNever<keyof T & TestedKey<Shapes[number]>> extends true
      ? T
      : { -readonly [Key in keyof T as Key & TestedKey<Shapes[number]>]: T[Key] }
    : T;

type TestedKey<S> = S extends readonly ["object", infer Fields extends List]
  ? KeyOfTest<Fields[number]>
  : S extends readonly ["either", infer Shapes extends List]
    ? TestedKey<Shapes[number]>
    : never;

type KeyOfTest<Field> = Field extends readonly [infer Key, infer S]
  ? S extends readonly ["any"]
    ? never
    : Key
  : never;

/** The item at `Index`, which counts from the end if it is negative. */
export type Item<T extends List, Index extends number> = T extends unknown
  ? `${Index}` extends keyof T
    ? T[Index]
    : [Index, T] extends [-1, readonly [...List, infer Last]]
      ? Last
      : T[number]
  : never;

export type Rest<T extends List, Count extends number, Dropped extends List = []> = Dropped["length"] extends Count
  ? T
  : T extends unknown
    ? Rest<Tail<T>, Count, [...Dropped, unknown]>
    : never;
