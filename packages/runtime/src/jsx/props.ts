import { reactsRawHtml } from "../errors.ts";

export type Props = Record<string, unknown>;

/** Whether JSX's children print nothing for certain, as `{isOpen && <Menu />}` may. */
export function isEmpty(children: unknown): boolean {
  return Array.isArray(children) ? children.every(isEmpty) : children == null || typeof children === "boolean";
}

/** The props without a `key`, and with HTML's names for the two that MDX writes as React has them. */
export function withHtmlNames(props: Props): Props {
  if (Object.hasOwn(props, "dangerouslySetInnerHTML")) throw reactsRawHtml();
  if (!("className" in props || "htmlFor" in props || "key" in props)) return props;
  const entries = Object.entries(props).flatMap(([name, value]) => {
    if (name === "class" || name === "className") return [["class", classOf(props)]];
    return name === "key" ? [] : [[name === "htmlFor" ? "for" : name, value]];
  });
  return Object.fromEntries(entries);
}

/** Classes add up, under either name. */
function classOf({ class: own, className }: Props): unknown {
  return own == null || className == null ? (own ?? className) : [own, className];
}
