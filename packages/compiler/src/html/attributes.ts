import { attributeKind, holdsCode } from "#runtime/facts";
import { names } from "./names.ts";

/** How the names of the platform's events start. */
const eventStarts = `abort afterprint animation auxclick before(input|match|print|toggle|unload) begin blur cancel canplay change
  click close command composition context(lost|menu|restored) copy cuechange cut dblclick doubleclick drag drop durationchange
  emptied encrypted end$ ended error focus formdata fullscreen gotpointercapture hashchange input invalid key(down|press|up)
  languagechange load lostpointercapture message mouse offline$ online$ page(hide|reveal|show|swap) paste pause play pointer
  popstate progress ratechange rejectionhandled repeat$ reset resize scroll search$ securitypolicyviolation seek select
  slotchange stalled storage$ submit suspend timeupdate toggle touch transition unhandledrejection unload volumechange
  waiting webkit wheel`;
const eventWords = new RegExp(`^on(${eventStarts.replace(/\s+/g, "|")})`);

/** Whether literal text in this prop arrives as `raw()`. `onClick` is a handler, and `onSale` is somebody's data. */
export function isHandlerProp(name: string): boolean {
  const lower = name.toLowerCase();
  return holdsCode(lower) && (!/^on[A-Z]/.test(name) || eventWords.test(lower));
}

const globalsWithValue = names("id title lang dir role slot part tabindex accesskey draggable is nonce");
const othersWithValue = names(
  `accept accept-charset alt autocomplete charset cols colspan content coords datetime enctype for form headers height
  hreflang http-equiv label list loading max maxlength media method min minlength name pattern placeholder popovertarget
  rel rows rowspan scope size sizes span start step target type usemap value width wrap`,
);

const kindsWithValue = names("class style code url formAction documentUrl urlList");

/** Whether the attribute means nothing when it is bare. Names are in lower case. */
export function needsValue(tag: string, name: string): boolean {
  if (kindsWithValue.has(attributeKind(tag, name, false))) return true;
  return name.startsWith("aria-") || globalsWithValue.has(name) || (!tag.includes("-") && othersWithValue.has(name));
}

/** The `rel` values with which a `<link>` points at a page and loads nothing. */
export const navigationalLinks: ReadonlySet<string> = names(
  "alternate author canonical dns-prefetch help license me next pingback preconnect prev privacy-policy terms-of-service",
);
