import { xmlBrand } from "./brands.ts";
import { escape, inAttribute } from "./output/escape.ts";
import type { Body, Context, Writer } from "./output/writer.ts";

const forbidden = /[\0-\b\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

function escapeXml(text: string, place: number): string {
  // A parser turns a carriage return into a line feed, and in an attribute all three into spaces.
  const normalized = place === inAttribute ? /[\t\n\r]/g : /\r/g;
  return escape(text.replace(forbidden, ""), place).replace(normalized, (space) => `&#${space.charCodeAt(0)};`);
}

const inXml: Context = { blocks: "in place", escapeXml };

/** Writes the markup of an XML file. A declaration at the very start makes the page XML, whatever its root is. */
export function xml(out: Writer, body: Body, hasDeclaration = false): void {
  const { context } = out;
  if (hasDeclaration && out.render.size + out.offset - out.start === 0) out.marks.push({ kind: "xml" });
  out.context = inXml;
  body(out);
  out.context = context;
}

/** As the root of a page, this component gets no HTML shell. */
export function xmlComponent<Target extends object>(component: Target): Target {
  return Object.assign(component, { [xmlBrand]: true });
}
