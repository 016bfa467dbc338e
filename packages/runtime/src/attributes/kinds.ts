// Which rule an attribute's value follows. The compiler asks for written names, and the runtime for spread ones.
import { names } from "../html/names.ts";
import {
  type DirectiveKind,
  directiveKind,
  htmxName,
  isAlpineExpression,
  readsFalse,
  takesNoValue,
  takesTrue,
} from "./directives.ts";

export type AttributeKind =
  | DirectiveKind
  | "text"
  | "class"
  | "style"
  /** Present if truthy. */
  | "boolean"
  /** Present if truthy, and a string is kept. */
  | "booleanOrText"
  /** Any string is kept, since the empty one has a meaning too. Anything else is present if truthy. */
  | "textOrBoolean"
  /** `false` is absent. Anything else is text, `true` too. */
  | "textUnlessFalse"
  /** `true` is bare and `false` is absent. Anything else is text. */
  | "optionalValue"
  /** On a custom element, a boolean attribute's name may take a value of its own, as `selected={2}` does. */
  | "customBoolean"
  /** On a custom element, a URL attribute's name may also be a boolean. */
  | "customUrl"
  /** An event handler, or `srcdoc`. */
  | "code"
  | "url"
  /** A URL whose target runs as a document or a script, so that `data:` is code too. */
  | "documentUrl"
  | "urlList"
  | "formAction";

const booleans = names(
  `allowfullscreen alpha async autofocus autoplay checked compact controls credentialless declare default defer disabled
  disablepictureinpicture disableremoteplayback formnovalidate inert ismap itemscope loop multiple muted nohref nomodule
  noresize noshade novalidate nowrap open playsinline readonly required reversed selected shadowrootclonable
  shadowrootcustomelementregistry shadowrootdelegatesfocus shadowrootserializable webkitdirectory`,
);

const booleansWithText = names("capture download hidden popover");

/** These are new, obsolete, or known to one browser only. A page may use such a name for a text of its own. */
const rareBooleans = names(
  `adauctionheaders allowpaymentrequest autopictureinpicture browsingtopics directory focusgroupstart headingreset
  incremental mozallowfullscreen scoped seamless sharedstoragewritable switch truespeed typemustmatch
  webkitallowfullscreen`,
);

/** Any value turns these on, `"false"` too, and an empty one has a meaning. */
const onIfPresent = names("attributionsrc containertiming crossorigin elementtiming focusgroup");

/** The global attributes that take keywords. */
const enumerated = names(
  `autocapitalize autocomplete autocorrect contenteditable dir draggable enterkeyhint inputmode spellcheck translate
  writingsuggestions`,
);

/** Whether a browser or a library reads the attribute, and not the custom element itself. */
function meansSameOnCustomElement(name: string): boolean {
  return /^(aria|data)-/.test(name) || enumerated.has(name) || readsFalse(name);
}

function customKind(name: string): AttributeKind {
  if (meansSameOnCustomElement(name)) return "text";
  // `hx-target={isRow && "closest tr"}` is left out, but the library would misread a bare one.
  return htmxName(name) !== undefined || isAlpineExpression(name) ? "textUnlessFalse" : "optionalValue";
}

const englishWords = names("one once only onto onset online onion onus onward ongoing onboard onboarding ontology");

/** New events appear every year, so any `on…` word is a handler, except for English words. `name` is in lower case. */
export function holdsCode(name: string): boolean {
  return /^(on[a-z]+$|(data-)?hx-on|(data-)?x-on[:.-]|@|srcdoc$)/.test(name) && !englishWords.has(name);
}

const urls = names("action background cite codebase formaction href longdesc manifest poster src xlink:href");
const urlLists = names("imagesrcset ping srcset");
const tagsThatRunUrls = names("embed frame iframe object script");

function urlKind(tag: string, name: string): AttributeKind | undefined {
  if (urls.has(name)) return tagsThatRunUrls.has(tag) ? "documentUrl" : name === "formaction" ? "formAction" : "url";
  if (tag === "object" && name === "data") return "documentUrl";
  if (urlLists.has(name)) return "urlList";
  // An SVG animation can set an `href`.
  if (tag !== "animate" && tag !== "set") return undefined;
  if (name === "values") return "urlList";
  return name === "to" || name === "from" || name === "by" ? "url" : undefined;
}

/** `tag` and `name` are in lower case. */
export function attributeKind(tag: string, name: string, isXml: boolean): AttributeKind {
  if (name === "class" || name === "style") return name;
  if (holdsCode(name)) return "code";
  const isCustom = !isXml && tag.includes("-");
  // XML may bind any prefix to XHTML, SVG or XLink.
  const url = isXml ? urlKind(tag.replace(/.*:/, ""), name.replace(/.*:(?=href$)/, "")) : urlKind(tag, name);
  if (url) return isCustom ? "customUrl" : url;
  if (name.includes("-")) {
    if (!isXml && takesNoValue(name)) return "optionalValue";
    if (!isXml && takesTrue(name)) return "textUnlessFalse";
    const directive = directiveKind(name);
    if (directive) return directive;
  }
  if (isXml) return "text";
  if (booleansWithText.has(name)) return "textOrBoolean";
  if (booleans.has(name)) return isCustom ? "customBoolean" : "boolean";
  if (isCustom) return customKind(name);
  if (rareBooleans.has(name)) return "booleanOrText";
  return onIfPresent.has(name) || (tag === "table" && name === "border") ? "optionalValue" : "text";
}
