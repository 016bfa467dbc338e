// Every render error, one function each so that a bundle holds only those that it can throw.
// None quotes a value that is printed as text or in an attribute: it may be private.

const isAsyncIterable = (value: unknown): boolean => Symbol.asyncIterator in Object(value);
const loopOverIt = "Write {#for await item in source} … {/for}.";

function describe(value: unknown): string {
  if (value == null) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (isAsyncIterable(value)) return "an async iterable";
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return name && name !== "Object" ? `an object of class ${String(name)}` : "a plain object";
}

const quote = (name: string): string => JSON.stringify(name.slice(0, 60));

export const notRenderable = (value: unknown): Error =>
  new TypeError(
    `Cannot render ${describe(value)} as text. ${typeof value === "function" ? "Call it, or use it as a tag." : isAsyncIterable(value) ? `Text cannot wait for its items. ${loopOverIt}` : "Render a property of it, or a string made from it."}`,
  );

export const notAnAttributeValue = (value: unknown): Error =>
  new TypeError(
    `An attribute cannot hold ${describe(value)}. Await a promise, call a function, and give text in place of Html.`,
  );

export const htmlAsString = (): Error =>
  new TypeError("Html is not a string. Put it in a template, or call view() to render it to one.");

export const pageAsJson = (): Error => new TypeError("A Page is not JSON. Use toResponse(), toString() or send().");

export const notAPage = (): Error => new TypeError("send() takes the response, then the result of page().");

export const templateNotCompiled = (): Error =>
  new Error(
    'This html`…` template was not compiled. Its file must import html straight from "tidos", not through a re-export or another variable, and be loaded through the plugin: plugins: [tidos()] from "tidos/vite" or "tidos/rollup", or, for an ES module, node --import tidos/register.',
  );

export const rawNeedsString = (value: unknown): Error =>
  new TypeError(`raw() and @html{} take a string, not ${describe(value)}.`);

export const htmlInText = (): Error =>
  new TypeError("HTML cannot render inside plain text. Use a string or a *.txt.tidos file.");

export const notAComponent = (name: string, value: unknown): Error =>
  new TypeError(`${name} is ${describe(value)}, not a component. Check how it is imported.`);

export const noDefaults = (name: string): Error =>
  new TypeError(`${name} has no defaults for ".." to fill in. Give it "export const defaults = { … }".`);

export function notIterable(value: unknown): Error {
  if (isAsyncIterable(value))
    return new TypeError(`{#for} cannot wait for the items of an async iterable. ${loopOverIt}`);
  const advice =
    typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function"
      ? "Await it in the frontmatter, or loop inside {#await promise}{:then list} … {/await}."
      : 'Use "list ?? []" for a missing list, Object.entries() for an object and range() for a count.';
  return new TypeError(`{#for} needs an iterable, not ${describe(value)}. ${advice}`);
}

export function notAsyncIterable(value: unknown): Error {
  const isPromise = typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";
  const advice = isPromise
    ? "For a promise of a list, write {#await promise}{:then list}{#for item in list} … {/for}{/await}."
    : "Give it what an async function* returns, or a stream.";
  return new TypeError(`{#for await} needs an async iterable, not ${describe(value)}. ${advice}`);
}

export const nestedTooDeep = (limit: number): Error =>
  new RangeError(
    `Async components and blocks are nested more than ${limit} deep. Look for one that always renders itself.`,
  );

export const badIdPrefix = (): Error => new TypeError('The idPrefix option takes text with no spaces, such as "cart".');

export const noArmFits = (value: unknown): Error =>
  new Error(`No arm of this {#match} fits its subject, ${describe(value)}. Add an arm for it, or {:case _}.`);

export const badRange = (): Error => new RangeError("range() takes numbers, and a step that is not 0.");

export const unsafeCode = (name: string): Error =>
  new TypeError(
    `The attribute ${quote(name)} holds code, so it takes only literal text or a raw() value.${/^srcdoc$/i.test(name) ? "" : " Pass data in a data-* attribute, or write js`go(${value})`."} In JSX, quoted text is a value.`,
  );

export const notATemplate = (): Error =>
  new TypeError("js is the tag of a template, such as js`go(${value})`, and each escape in that must be valid.");

export const notAScriptValue = (value: unknown): Error =>
  new TypeError(`A js template cannot hold ${describe(value)}. Give it what JSON can hold, or another js template.`);

export const valueInScriptText = (enclosure: string): Error =>
  new TypeError(
    `A value in a js template stands inside a ${enclosure}. It becomes a literal of its own, so move it out: js\`go(\${"/books/" + id})\`.`,
  );

export const badAttributeName = (name: string): Error =>
  new TypeError(`The key ${quote(name)} is not a valid attribute name.`);

export const badSpread = (value: unknown): Error =>
  new TypeError(`Cannot spread ${describe(value)} as attributes. Give an object of names and values.`);

export const badPropertyName = (name: string): Error =>
  new TypeError(`The key ${quote(name)} in a style object is not a CSS property name.`);

export const badTagName = (name: string): Error => new TypeError(`The tag ${quote(name)} is not an element name.`);

export const forbiddenTag = (name: string): Error =>
  new TypeError(`A dynamic tag cannot be <${name}>, whose content is not ordinary markup. Write the tag out.`);

export const voidWithChildren = (name: string): Error => new TypeError(`<${name}> cannot have children.`);

export const componentOnly = (name: string): Error =>
  new TypeError(`The tag ${quote(name)} is an element, and only components take named slots or "..".`);

export const notHeadContent = (found: string): Error =>
  new Error(`<head> cannot hold ${found}. Move it out of <head>.`);

export const awaitNotAllowed = (): Error =>
  new Error("{#await} cannot stand in <head>, <title> or <textarea>. Use await in the frontmatter.");

export const stillPending = (): Error =>
  new Error("This page has async work pending. Await page.ready() first, or use viewAsync() or toResponse().");

export const tooLarge = (limit: number): Error =>
  new RangeError(`The page is larger than maxBytes (${limit}). Look for an endless loop, or raise that option.`);

export const badElementName = (name: string, tag: string): Error =>
  new TypeError(
    `${quote(name)} gives <${tag}>, which is no name for a custom element: it needs letters first, and a hyphen. Try ${quote(`My${name.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, first: string) => first.toUpperCase())}`)}.`,
  );

export const notAScriptUrl = (value: unknown): Error =>
  new TypeError(
    `nativeElement() takes the URL of the element's script, not ${value === "" ? "an empty string" : describe(value)}. Get it with: import url from "./element.ts?client".`,
  );

export const notARequest = (value: unknown): Error =>
  new TypeError(
    `The request option takes a fetch Request or Node's, not ${describe(value)}. In Hono, that is c.req.raw.`,
  );

export const headersAlreadySent = (): Error =>
  new Error("The page's status and headers were not sent, as writeHead() came before send(). Use setHeader() there.");

export const fragmentInHead = (): Error =>
  new Error("A {#fragment} that renders in <head> cannot be chosen. Put the <head> inside the fragment.");

export const fragmentOnlyInView = (): Error =>
  new Error(
    "The chosen {#fragment} is in a slot that a component reads with view(), so it is no part of the page. " +
      "Put the fragment around that component.",
  );

export const unknownFragment = (name: unknown, names: readonly string[]): Error =>
  new RangeError(
    `There is no fragment ${quote(String(name))}. ` +
      (names.length > 0
        ? `This component has ${names.map(quote).join(", ")}.`
        : "This component has none: write {#fragment name} in its own file."),
  );

export const notAContext = (value: unknown): Error =>
  new TypeError(`getContext() takes the result of createContext(), not ${describe(value)}.`);

export const noProvider = (): Error =>
  new Error(
    "This context has no provider here. Put the context's tag around this place, as in <Tabs value={…}>…</Tabs>, " +
      "or give createContext() a default.",
  );

export const codeNeedsRaw = (tag: string, value: unknown): Error =>
  new TypeError(
    `In JSX, <${tag}> takes only raw() as content, not ${describe(value)}. For code that you trust, write <${tag}>{raw(code)}</${tag}>.` +
      (tag === "script" ? ' For data, write <script type="application/json" json={data} />.' : ""),
  );

export const jsonWithContent = (): Error => new TypeError("A <script> with json cannot also have content.");

export const reactsRawHtml = (): Error =>
  new TypeError("There is no dangerouslySetInnerHTML. Write {raw(markup)} between the tags.");
