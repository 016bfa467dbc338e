// What @markuplint/html-spec lacks or leaves to other packages, and what tidos adds to HTML.
import type { Attribute } from "./spec.ts";

const words = (list: string): string[] => list.trim().split(/\s+/);
const text: Attribute = { type: "text", keywords: [] };
const suggest = (list: string): Attribute => ({ type: "text", keywords: words(list) });
const all = (list: string, attribute: Attribute): Record<string, Attribute> =>
  Object.fromEntries(words(list).map((name) => [name, attribute]));

export const extraElements: string[] = ["selectedcontent"];

/** Shadow parts, RDFa, and the events of specifications other than HTML's. */
export const extraGlobals: Record<string, Attribute> = {
  ...all("part exportparts about datatype prefix property resource typeof vocab", text),
  virtualkeyboardpolicy: { type: "keyword", keywords: ["auto", "manual"] },
  ...all(
    `onpointercancel onpointerdown onpointerenter onpointerleave onpointermove onpointerout onpointerover onpointerup
    onpointerrawupdate ongotpointercapture onlostpointercapture onfullscreenchange onfullscreenerror onselectionchange
    onselectstart onscrollsnapchange onscrollsnapchanging onsearch onmousewheel`,
    { type: "handler", keywords: [] },
  ),
};

/** Browsers have it, ahead of a release of ARIA. */
export const extraGlobalAria: Record<string, Attribute> = { "aria-actions": text };

/** HTML's attributes that take only an integer. `width` and `height` do too, but browsers read a percentage there. */
export const integerAttributes: string[] = words(
  "cols colspan maxlength minlength rows rowspan size span start tabindex",
);

/** By element, and then by attribute. */
export const overrides: Record<string, Record<string, Attribute>> = {
  head: { default: { type: "boolean", keywords: [] } },
  script: { json: { type: "any", keywords: [] } },
  select: { value: { type: "any", keywords: [] } },
  textarea: { value: { type: "number", keywords: [] }, wrap: { type: "keyword", keywords: ["hard", "soft", "off"] } },
  "svg:svg": { focusable: { type: "keyword", keywords: ["auto", "true", "false"] } },
  form: { autocomplete: { type: "keyword", keywords: ["on", "off"] }, "accept-charset": text },
  // Browsers know an encoding by several labels, and more pragmas than the standard has.
  meta: {
    charset: text,
    content: { type: "number", keywords: [] },
    "http-equiv": suggest("content-type default-style refresh x-ua-compatible content-security-policy"),
  },
};

const target = suggest("_blank _self _parent _top");
const fillRule = suggest("nonzero evenodd");

/** By attribute, on each element that has it. */
export const replacements: Record<string, Attribute> = {
  target,
  formtarget: target,
  rel: suggest(
    `alternate apple-touch-icon author bookmark canonical dns-prefetch expect external help icon license manifest me
    modulepreload next nofollow noopener noreferrer opener pingback preconnect prefetch preload prev privacy-policy search
    sponsored stylesheet tag terms-of-service ugc`,
  ),
  autocomplete: suggest(
    `on off shipping billing home work mobile fax pager name honorific-prefix given-name additional-name family-name
    honorific-suffix nickname username new-password current-password one-time-code organization-title organization
    street-address address-line1 address-line2 address-line3 address-level1 address-level2 address-level3 address-level4
    country country-name postal-code cc-name cc-given-name cc-additional-name cc-family-name cc-number cc-exp cc-exp-month
    cc-exp-year cc-csc cc-type transaction-currency transaction-amount language bday bday-day bday-month bday-year sex url
    photo tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix tel-extension email
    impp webauthn`,
  ),
  style: { type: "style", keywords: [] },
  class: { type: "class", keywords: [] },
  srcdoc: { type: "markup", keywords: [] },
  datetime: { type: "date", keywords: [] },
  download: { type: "text", keywords: [""] },
  capture: { type: "keyword", keywords: ["", "user", "environment"] },
  ...all("disablepictureinpicture disableremoteplayback credentialless webkitdirectory", {
    type: "boolean",
    keywords: [],
  }),
  "fill-rule": fillRule,
  "clip-rule": fillRule,
  "stroke-linecap": suggest("butt round square"),
  "stroke-linejoin": suggest("miter miter-clip round bevel arcs"),
  "text-anchor": suggest("start middle end"),
};
