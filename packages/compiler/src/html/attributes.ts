import { attributeKind, holdsCode } from "../../../runtime/src/facts.ts";
import { names } from "./names.ts";

const eventWords =
  /^on(abort|(after|before)(print|input|toggle|unload|match)|animation|(aux|dbl)?click|blur|can(cel|play)|change|close|command|composition|contextmenu|copy|cut|drag|drop|ended|error|focus|formdata|fullscreen|hashchange|input|invalid|key(down|press|up)|load|message|mouse|page(hide|show)|paste|pause|play|pointer|popstate|progress|reset|resize|scroll|seek|select|submit|timeupdate|toggle|touch|transition|unload|volumechange|waiting|wheel)/;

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

/** Whether the attribute means nothing when it is bare. Names are in lower case. */
export function needsValue(tag: string, name: string): boolean {
  if (!/^(text|custom|boolean)/.test(attributeKind(tag, name, false))) return true;
  return name.startsWith("aria-") || globalsWithValue.has(name) || (!tag.includes("-") && othersWithValue.has(name));
}

/** The `rel` values with which a `<link>` points at a page and loads nothing. */
export const navigationalLinks: ReadonlySet<string> = names(
  "alternate author canonical dns-prefetch help license me next pingback preconnect prev privacy-policy terms-of-service",
);
