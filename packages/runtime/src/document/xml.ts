import { xmlBrand } from "../brands.ts";
import { escape, type EscapeMode, inAttribute } from "../output/escape.ts";
import type { Body, Printer } from "../values/printer.ts";
import { inFragment, type RenderContext } from "../values/render-context.ts";

const forbidden = /[\0-\b\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

export function escapeXml(text: string, mode: EscapeMode): string {
  // A parser turns a carriage return into a line feed, and in an attribute all three into spaces.
  const normalized = mode === inAttribute ? /[\t\n\r]/g : /\r/g;
  return escape(text.replace(forbidden, ""), mode).replace(normalized, (space) => `&#${space.charCodeAt(0)};`);
}

const inXml: RenderContext = { ...inFragment, syntax: "xml", escape: escapeXml };

/** Writes the markup of an XML file. A declaration at the very start makes the page XML, whatever its root is. */
export function xml(out: Printer, body: Body, hasDeclaration = false): void {
  const { context } = out;
  if (hasDeclaration && out.quota.used + out.offset - out.start === 0) out.hoist({ kind: "xml" });
  out.context = inXml;
  body(out);
  out.context = context;
}

/** As the root of a page, this component gets no HTML shell. */
export function xmlComponent<Target extends object>(component: Target): Target {
  return Object.assign(component, { [xmlBrand]: true });
}
