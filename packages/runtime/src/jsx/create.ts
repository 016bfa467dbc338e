// What a JSX tag evaluates to: `Html`, which prints the tag when, and each time that, it is rendered.
import { passClass } from "../attributes/props.ts";
import { isCompiled, renderer } from "../values/component.ts";
import { expectHtml } from "../values/expect-html.ts";
import { handled, storedMembers } from "../values/handled.ts";
import { slot } from "../values/html.ts";
import type { Body, Printer } from "../values/printer.ts";
import type { Html } from "../values/types.ts";
import { asSlot, writtenSlot } from "../values/written-slot.ts";
import type { Renderable } from "../page/types.ts";
import { noteHead, printElement } from "./element.ts";
import { isEmpty, type Props, withHtmlNames } from "./props.ts";

/** An element's name, or a component. */
export type Tag = string | ((props: never, page: never) => unknown);

/**
 * Makes `Html` of one tag. A JSX compiler writes the calls, given `jsxImportSource: "tidos"`.
 *
 * @example
 * const link = <a href={url}>Home</a>; // jsx("a", { href: url, children: "Home" })
 */
export function jsx(tag: Tag, props: object, key?: unknown): Html {
  const { children } = props as Props;
  // The tag is printed later or never, and a promise in it must not be an unhandled rejection meanwhile.
  if (Array.isArray(children)) for (const child of children) handled(child);
  else handled(children);
  if (typeof tag !== "string") {
    storedMembers(props);
    return slot((out) => printComponent(out, tag, props as Props));
  }
  const body: Body = (out) => {
    expectHtml(out);
    printElement(out, tag, props as Props, key);
  };
  if (tag === "head") noteHead(body, props as Props);
  return slot(body);
}

/** A `.tidos` file gets its props as from a tag in another. A function gets them under the names that were written. */
function printComponent(out: Printer, component: object, written: Props): void {
  const print = renderer(component, "A JSX tag");
  const takesHtml = isCompiled(component);
  const { key: _, ...props } = takesHtml ? withHtmlNames(written) : written;
  // Markup in a prop is a slot, so it keeps its page's nonce, locals and contexts when the component gives it to `view()`.
  for (const name in props) props[name] = asSlot(props[name], out);
  const { children } = props;
  if (takesHtml) {
    if ("class" in props) props.class = passClass(props.class);
    if (isEmpty(children)) delete props.children;
    else if (typeof children !== "function") props.children = writtenSlot((inner) => inner.text(children), out);
  } else if (Array.isArray(children)) props.children = children.map((child) => asSlot(child, out));
  print(out, props);
}

/**
 * `<>…</>`, which prints its children and nothing else.
 *
 * @example
 * const terms = entries.map(([term, text]) => <><dt>{term}</dt><dd>{text}</dd></>);
 */
export function Fragment({ children }: { children?: Renderable }): Renderable {
  return children;
}

/**
 * What a JSX compiler calls in place of `jsx()` for a tag whose `key` follows a spread. It imports this from `tidos`.
 *
 * @example
 * const row = <Row {...contact} key={contact.id} />;
 */
export function createElement(tag: Tag, given: object | null, ...children: unknown[]): Html {
  // In development, compilers add where the tag stands.
  const { key, __self: _self, __source: _source, ...props } = (given ?? {}) as Props;
  if (children.length > 0) props.children = children.length === 1 ? children[0] : children;
  return jsx(tag, props, key);
}
