import type { Span } from "#compiler";
import type { MarkupRole } from "./markup-roles.ts";

/** Messages for a value of the wrong type in markup. The key is the type that its place takes. */
const byExpectedType: Record<string, (given: string) => string> = {
  '"a case that this {#match} handles"': (given) =>
    `This {#match} misses a case: ${given}. Add a {:case} for it, or {:case _} for all that is left.`,
  Renderable: (given) =>
    `A value of type '${given}' cannot be rendered as text. Write one of its properties, or turn it into a string.`,
  Markup: (given) => `@html{} takes a string, not a value of type '${given}'.`,
  HandlerValue: (given) =>
    `An event handler or srcdoc takes literal text or raw(), not a value of type '${given}'. ` +
    "Give a handler its data with js`go(${value})`, or wrap code that you trust in raw().",
  AttributeValue: (given) =>
    `A value of type '${given}' cannot stand in an attribute. Call a function, await a promise, and give text in place of Html.`,
};

/** Puts an error about the virtual TypeScript, which speaks of arguments and objects, in the terms of markup. */
export function reword(message: string, source: string, { start, end }: Span, role: MarkupRole | undefined): string {
  const [first = ""] = message.split("\n");
  const written = source.slice(start, end);

  const [, given = "", expected = ""] =
    /^Argument of type '(.*)' is not assignable to parameter of type '(.*)'\.$/.exec(first) ?? [];
  // The same words about a call that the author wrote are right as they are.
  const isWholeValue = role?.kind === "value" && role.end === end;
  // Without `strictNullChecks`, TypeScript spells out what is left of `HandlerValue` and `MarkupValue`.
  const place = /^(MarkupValue|Raw|Raw \| Script)$/.test(expected) ? "HandlerValue" : expected;
  if (isWholeValue && Object.hasOwn(byExpectedType, place)) return byExpectedType[place]!(given);

  const [, key, value] =
    /property '(.*)' are incompatible\.\s+Type '(.*)' is not .* 'HandlerValue'/.exec(message) ?? [];
  if (key && role?.kind === "spread") return `This spread has '${key}'. ${byExpectedType.HandlerValue!(value!)}`;

  const inLiteral = /^Type '(.*)' is not assignable to type '.* & HandlerValue'\.$/.exec(first)?.[1];
  if (inLiteral) return `An event handler takes 'Raw' from raw() or 'Script' from js\`…\`, not '${inLiteral}'.`;

  const notIterable = /^Type '(.*)' must have a '\[Symbol.iterator\]/.exec(first)?.[1];
  if (notIterable && role?.kind === "iterable") {
    if (/^(Async|ReadableStream|Readable$)/.test(notIterable)) {
      return `{#for} does not wait, and a value of type '${notIterable}' is async. Collect its items in the frontmatter, with for await.`;
    }
    return `A value of type '${notIterable}' is not iterable. Give {#for} an array, a range() or Object.entries().`;
  }

  if (written === ".." && first.startsWith("Property 'defaults' does not exist")) {
    return "This component has no defaults for `..` to fill in. Give it `export const defaults = { … }`, or remove `..`.";
  }

  if (/ in type 'AnyProps'|^Type 'AnyProps' /.test(first)) {
    return "props has no type yet. Declare it as `interface Props { … }`, in place of this annotation.";
  }

  if (role?.kind !== "tag") return message;
  const tagType = /'NotAComponent<(.*)>'/.exec(message)?.[1];
  if (tagType)
    return `'${written}' has the type '${tagType}', which is not a component. A component is a function of props.`;
  const property = /^ {2}(?:Types of p|P)roperty '"?(.*?)"?' (?:are incompatible|is optional)/m.exec(message)?.[1];
  if (property && role.optionalSlots?.includes(property)) {
    return `<${written}> needs the slot '${property}', which only some branches pass. Pass it in each, or make the prop optional.`;
  }
  const missing =
    /^(?:Argument.*\n {2})?Property '(.*)' is missing in type/.exec(message)?.[1] ??
    /^(?:Argument.*\n {2})?Type .* is missing the following properties from type '.*': (.*)/.exec(message)?.[1];
  if (missing)
    return `<${written}> is missing ${missing.includes(",") ? `these props or slots: ${missing}` : `the prop or slot '${missing}'`}.`.replace(
      /\.\.$/,
      ".",
    );
  return given
    ? message.replace(first, () => `<${written}> is given props of type '${given}', which do not fit '${expected}'.`)
    : message;
}
