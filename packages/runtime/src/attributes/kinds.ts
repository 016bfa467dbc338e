// Which rule an attribute's value follows. The compiler asks for written names, and the runtime for spread ones.
import { type DirectiveKind, directiveKind, takesNoValue } from "./directives.ts";

export type AttributeKind =
  | DirectiveKind
  | "text"
  | "class"
  | "style"
  /** Present if truthy. */
  | "boolean"
  /** Present if truthy, and a string is kept. */
  | "booleanOrText"
  /** `true` and `false` toggle; anything else is text. */
  | "optionalValue"
  /** On a custom element, a boolean attribute's name may take a value of its own, as `selected={2}` does. */
  | "customBoolean"
  | "customUrl"
  | "code"
  | "url"
  /** A URL whose target runs as a document or a script, so that `data:` is code too. */
  | "documentUrl"
  | "urlList"
  | "formAction";

const booleans =
  /^(allowfullscreen|alpha|async|autofocus|autoplay|checked|compact|controls|credentialless|declare|default|defer|disabled|disablepictureinpicture|disableremoteplayback|formnovalidate|inert|ismap|itemscope|loop|multiple|muted|nohref|nomodule|noresize|noshade|novalidate|nowrap|open|playsinline|readonly|required|reversed|selected|shadowroot(clonable|customelementregistry|delegatesfocus|serializable)|webkitdirectory)$/;

/** Browsers have added these, or dropped them, or never agreed on them. A page may use one for a text of its own. */
const rareBooleans =
  /^(adauctionheaders|allowpaymentrequest|autopictureinpicture|browsingtopics|directory|focusgroupstart|headingreset|incremental|(moz|webkit)allowfullscreen|scoped|seamless|sharedstoragewritable|switch|truespeed|typemustmatch)$/;

/** Any value turns these on, `"false"` too, and an empty one has a meaning. */
const onIfPresent = /^(attributionsrc|containertiming|crossorigin|elementtiming|focusgroup)$/;

const printsBooleans =
  /^(aria-|data-|(autocapitalize|autocomplete|autocorrect|contenteditable|dir|draggable|enterkeyhint|inputmode|spellcheck|translate|writingsuggestions)$)/;

/** New events appear every year, so any `on…` word is a handler, except for English words that name none. */
const handlers =
  /^(on(?!(e|ce|ly|to|set|line|ion|us|ward|going|board|boarding|tology)$)[a-z]+$|(data-)?hx-on|(data-)?x-on[:.-]|@|srcdoc$)/;

/** `name` is in lower case. */
export function holdsCode(name: string): boolean {
  return handlers.test(name);
}

function urlKind(tag: string, name: string): AttributeKind | undefined {
  if (/^((xlink:)?href|src|(form)?action|poster|cite|background|longdesc|manifest|codebase)$/.test(name)) {
    return /^(script|iframe|frame|object|embed)$/.test(tag) ? "documentUrl" : "url";
  }
  if (tag === "object" && name === "data") return "documentUrl";
  if (/^((image)?srcset|ping)$/.test(name)) return "urlList";
  if (tag !== "animate" && tag !== "set") return undefined;
  return name === "values" ? "urlList" : /^(to|from|by)$/.test(name) ? "url" : undefined;
}

/** `tag` and `name` are in lower case. */
export function attributeKind(tag: string, name: string, isXml: boolean): AttributeKind {
  if (name === "class" || name === "style") return name;
  if (holdsCode(name)) return "code";
  const isCustom = !isXml && tag.includes("-");
  // XML may bind any prefix to XHTML, SVG or XLink.
  const url = isXml ? urlKind(tag.replace(/.*:/, ""), name.replace(/.*:(?=href$)/, "")) : urlKind(tag, name);
  if (url) return isCustom ? "customUrl" : name === "formaction" && url === "url" ? "formAction" : url;
  if (!isXml && takesNoValue(name)) return "optionalValue";
  const directive = directiveKind(name);
  if (directive || isXml) return directive ?? "text";
  if (/^(hidden|download|popover|capture)$/.test(name)) return "booleanOrText";
  if (booleans.test(name)) return isCustom ? "customBoolean" : "boolean";
  if (isCustom) return printsBooleans.test(name) ? "text" : "optionalValue";
  if (rareBooleans.test(name)) return "booleanOrText";
  return onIfPresent.test(name) || (tag === "table" && name === "border") ? "optionalValue" : "text";
}
