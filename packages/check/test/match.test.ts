import { component, testCases } from "./cases.ts";

const shared = {
  "types.ts": `export interface Circle { kind: "circle"; radius: number }
    export interface Square { kind: "square"; side: number }
    export type Shape = Circle | Square;
    export type Result<T> = { ok: true; value: T } | { ok: false; error: Error };
    export type Reply = { status: { code: 200 }; body: string } | { status: { code: 404 }; body: null };
    export enum Kind { Line, Dot }`,
};

/** Matches a value of the given type. */
const match = (type, arms, subject = "value", parameters = "") => {
  const names = ["Shape", "Result", "Reply", "Kind"].filter((name) => (type + parameters).includes(name));
  const imports = names.map((name) => `import { ${name === "Kind" ? "" : "type "}${name} } from "./types.ts";\n`);
  return component(
    `${imports.join("")}interface Props${parameters} { value: ${type} }\nconst { value } = props;`,
    `{#match ${subject}}\n${arms}\n{/match}`,
  );
};
const missing = (type, arms, name) => [match(type, arms, "§value"), new RegExp(`misses a case: ${name}\\. `)];

testCases(shared, {
  literals: match(
    '"a" | "b" | -1 | null | undefined | boolean',
    '{:case "a" | "b"}{value.length}{:case -1}{value.toFixed()}{:case null | undefined}{:case true}{:case false}',
  ),
  "a missing literal": missing('"a" | "b" | "c"', '{:case "a"}', '"b" \\| "c"'),
  "a missing null": missing('"a" | null', '{:case "a"}', "null"),
  "a missing boolean": missing("boolean", "{:case true}", "false"),
  "any string": missing("string", '{:case "a"}', "string"),
  "an enum": match("Kind", "{:case Kind.Line}{:case Kind.Dot}"),
  "a missing enum member": missing("Kind", "{:case Kind.Line}", "Kind.Dot"),
  "a numeric enum in a field": match("{ kind: Kind }", "{:case { kind: Kind.Line }}{:case { kind: Kind.Dot }}"),
  "a numeric enum in a tuple": match("[Kind, boolean]", "{:case [Kind.Line, _]}{:case [Kind.Dot, _]}"),
  "a missing enum member in a field": missing("{ kind: Kind }", "{:case { kind: Kind.Line }}", "{ kind: Kind.Dot; }"),
  "any number, against an enum": missing("{ n: number | Kind }", "{:case { n: Kind.Line }}", "{ n: number; }"),
  "a type parameter's field": match(
    "T",
    '{:case { kind: "a" }}{:case { kind: "b" }}',
    "value",
    '<T extends { kind: "a" | "b" }>',
  ),
  "a missing value of a type parameter's field": [
    match("T", '{:case { kind: "a" }}', "§value", '<T extends { kind: "a" | "b" }>'),
    /misses a case: { kind: "b"; }/,
  ],
  "a literal that cannot occur": [match('"a" | "b"', '{:case §"c"}{:case _}'), /no overlap/],
  "a tag that cannot occur": [match("Shape", '{:case { kind: §"oval" }}{:case _}'), /no overlap/],
  "a tagged union": match(
    "Shape | null",
    '{:case null}{:case { kind: "circle", radius }}{radius.toFixed()}{value.radius}{:case { kind: "square", ...rest }}{rest.side}{value.side}',
  ),
  "a missing tag": missing("Shape", '{:case { kind: "circle" }}', '{ kind: "square"; }'),
  "a field of another arm": [
    match("Shape", '{:case { kind: "circle" }}{value.§side}{:case _}'),
    /'side' does not exist on type 'Circle'/,
  ],
  "a guard": match(
    "Shape",
    '{:case { kind: "circle", radius } if radius > 10}{radius}{:case { kind: "circle" }}{:case other}{other.side}{value.side}',
  ),
  "a guarded arm does not count": missing(
    "Shape",
    '{:case { kind: "circle", radius } if radius > 10}{:case { kind: "square" }}',
    '{ kind: "circle"; }',
  ),
  "a guard narrows": match("string | number", '{:case x if typeof x === "string"}{x.length}{:case _}'),
  "a match on the tag": match("Shape", '{:case "circle"}{value.radius}{:case "square"}{value.side}', "value.kind"),
  "a match on props": match(
    "Shape",
    '{:case { kind: "circle" }}{props.value.radius}{:case _}{props.value.side}',
    "props.value",
  ).replace("const { value } = props;", ""),
  "a missing case of the tag": [match("Shape", '{:case "circle"}', "§value.kind"), /misses a case: "square"/],
  "a match on typeof": match(
    "string | number",
    '{:case "string"}{value.length}{:case _}{value.toFixed()}',
    "typeof value",
  ),
  "a match on a call": match(
    "() => Shape",
    '{:case { kind: "circle", radius }}{radius}{:case { side }}{side}',
    "value()",
  ),
  "keys that must be present": match(
    "{ a: string } | { b: number }",
    "{:case { a }}{a.length}{:case { b: n }}{n.toFixed()}",
  ),
  "an optional key": missing("{ a?: string }", "{:case { a }}{a}", ".*a\\?.*"),
  "a binding that hides the subject": match("{ value: number }", "{:case { value }}{value.toFixed()}"),
  "nested objects": match(
    "Reply",
    "{:case { status: { code: 200 }, body }}{body.length}{:case { status: { code: 404 } }}",
  ),
  "a missing nested case": missing(
    "{ shape: Shape }",
    '{:case { shape: { kind: "circle", radius } }}{radius}',
    ".*Square.*",
  ),
  "two fields": match(
    "{ a: boolean; b: boolean }",
    "{:case { a: true, b: true }}{:case { a: false }}{:case { b: false }}",
  ),
  "a missing pair of fields": missing(
    "{ a: boolean; b: boolean }",
    "{:case { a: true }}{:case { b: true }}",
    "{ a: false; b: false; }",
  ),
  "a list": match(
    "readonly string[]",
    "{:case []}{:case [only]}{only.length}{:case [first, ...rest]}{first.length}{rest.join()}",
  ),
  "the end of a list": match("string[]", "{:case [...rest, last]}{last.length}{rest.join()}{:case []}"),
  "a missing empty list": missing("string[]", "{:case [first, ..._]}{first}", "\\[\\]"),
  "a missing longer list": missing("string[]", "{:case []}{:case [_]}", "\\[string, string, ...string\\[\\]\\]"),
  "objects in a list": match(
    "Shape[]",
    '{:case [{ kind: "circle", radius }, ..._]}{radius.toFixed()}{:case [..._, { kind: "square", side }]}{side.toFixed()}{:case _}',
  ),
  "a tuple": match("boolean", "{:case [true, true]}{:case [true, false]}{:case [false, _]}", "[value, !!page.nonce]"),
  "what an earlier tuple ruled out": match(
    "string | undefined",
    "{:case [undefined, _]}{:case [text, n]}{text.length + n}",
    "[value, 1]",
  ),
  "what an earlier field ruled out": match(
    "{ name: string | null }",
    "{:case { name: null }}{:case { name }}{name.length}",
  ),
  "a missing tuple": [
    match("boolean", "{:case [true, _]}{:case [_, true]}", "§[value, !!page.nonce]"),
    /misses a case: \[false, false\]/,
  ],
  "tagged tuples": match(
    '["text", string] | ["sum", number, number]',
    '{:case ["text", text]}{text.length}{:case ["sum", a, b]}{a * b}',
  ),
  "a list or not": match("string | string[]", "{:case [..._]}{value.join()}{:case text}{text.toUpperCase()}"),
  "a generic payload": match(
    "Result<T>; show(value: T): string",
    "{:case { ok: true, value }}{props.show(value)}{:case { ok: false, error }}{error.message}",
    "value",
    "<T>",
  ),
  "a generic list": match(
    "T[]; show(value: T): string",
    "{:case []}{:case [first, ..._]}{props.show(first)}",
    "value",
    "<T>",
  ),
  "a generic subject": match(
    "T",
    '{:case { kind: "circle", radius }}{radius.toFixed()}{:case { kind: "square" }}',
    "value",
    "<T extends Shape>",
  ),
  "a generic literal": match("T", '{:case "a"}{:case "b"}', "value", '<T extends "a" | "b">'),
  "an untyped subject": match("any", '{:case { kind: "a", b }}{b.c}{:case [d]}{d.e}'),
  "an unknown subject": match("unknown", '{:case { name } if typeof name === "string"}{name}{:case [1, _]}{:case _}'),
});
