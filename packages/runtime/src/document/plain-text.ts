// What `*.txt.tidos` files compile to.
import { textBrand } from "../brands.ts";
import { escape, inText } from "../output/escape.ts";
import { filter } from "../values/filter.ts";
import { slot } from "../values/html.ts";
import type { Body, Printer } from "../values/printer.ts";
import { inFragment, type RenderContext } from "../values/render-context.ts";
import type { Html } from "../values/types.ts";
import { writtenSlot } from "../values/written-slot.ts";

const inPlainText: RenderContext = /* @__PURE__ */ Object.assign({}, inFragment, {
  syntax: "text" as const,
  escape: (text: string) => text,
});

/** Writes what `body` prints, with no escaping of its values. In HTML or XML, all of that is then escaped as one string. */
export function plainText(out: Printer, body: Body): void {
  const { syntax, escape: escapeHere = escape } = out.context;
  if (syntax === "text") body(out);
  else filter(out, body, (text) => escapeHere(text, inText), inPlainText);
}

/** As the root of a page, what has this brand gives the page its render context. */
function markAsText<Target extends object>(target: Target): Target {
  return Object.assign(target, { [textBrand]: inPlainText });
}

/** A slot escapes itself, since it may be handed on to markup outside the text. */
export function textSlot(body: Body, origin?: Printer): Html {
  const escaping: Body = (out) => plainText(out, body);
  return markAsText(origin ? writtenSlot(escaping, origin) : slot(escaping));
}

/** The default export of a text file. What a call of it returns is text too. */
export function textComponent(component: (props: object, page: unknown) => Html | Promise<Html | undefined>): object {
  const markResult = (result: Html | undefined): Html | undefined => result && markAsText(result);
  const call = (props: object, page: unknown): unknown => {
    const result = component(props, page);
    return result instanceof Promise ? result.then(markResult) : markResult(result);
  };
  return markAsText(Object.assign(call, component));
}
