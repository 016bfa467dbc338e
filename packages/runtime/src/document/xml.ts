import { xmlBrand } from "../brands.ts";
import { escape, type EscapeMode, inAttribute } from "../output/escape.ts";
import type { Body, Printer } from "../values/printer.ts";
import { inFragment, type RenderContext } from "../values/render-context.ts";

const forbidden = /[\0-\b\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

export function escapeXml(text: string, mode: EscapeMode): string {
  const escaped = escape(text.replace(forbidden, ""), mode);
  // In an attribute, a parser turns these into spaces.
  return mode === inAttribute ? escaped.replace(/[\t\n]/g, (space) => `&#${space.charCodeAt(0)};`) : escaped;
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
