// Facts about the attributes of htmx, Alpine, Datastar and their kin, from their sources. Names are in lower case.
import { names } from "../html/names.ts";

/** The rules for attributes in which a library would take a mere value for code. */
export type DirectiveKind =
  | "htmxUrl"
  | "htmxConfirm"
  | "htmxValues"
  | "htmxConfig"
  | "alpineData"
  | "alpineBindings"
  | "datastarExpression"
  | "datastarAttributes";

/** `get` for `data-hx-get:inherited`. htmx can be set to take a hyphen for the colon. */
export function htmxName(name: string): string | undefined {
  return /^(?:data-)?hx-(.+?)(?:[:-]inherited)?(?:[:-]append)?$/.exec(name)?.[1];
}

/** `signals` for `data-signals:a__ifmissing`. Datastar's aliased bundle has `data-star-` for `data-`. */
function datastarName(name: string): string {
  return /^data-(?:star-)?(.+?)(?::|__|$)/.exec(name)?.[1] ?? "";
}

/** `bind` for `x-bind:title.camel`. */
function alpineName(name: string): string {
  return /^x-([^:.]+)/.exec(name)?.[1] ?? "";
}

const datastarExpressions = names(
  `animate attr class computed custom-validity effect init json-signals on-intersect on-interval on-raf on-resize
  on-signal-patch on-signal-patch-filter persist query-string replace-url show signals style text view-transition`,
);

/** Whether Datastar evaluates the value as JavaScript. */
export function isDatastarExpression(name: string): boolean {
  // Before version 1, a signal's name followed a hyphen.
  return datastarExpressions.has(datastarName(name)) || /^data-(star-)?(on:|signals-)/.test(name);
}

const alpineExpressions = names(
  "anchor bind data effect for html id if init intersect model modelable on resize show sort text trap",
);

/** Whether Alpine, or one of its own plugins, evaluates the value as JavaScript. */
export function isAlpineExpression(name: string): boolean {
  if (name === "x-sort:group") return false;
  return alpineExpressions.has(alpineName(name)) || /^([:@]|x-mask:dynamic)/.test(name);
}

const withoutValue = {
  htmx: names("disable history-elt ignore morph-skip morph-skip-children preload ws-send ws:send"),
  alpine: names("cloak collapse ignore transition"),
  datastar: names("ignore-morph json-signals query-string scroll-into-view"),
  /** Without a key or a modifier, these are as likely to be a page's own data. */
  datastarWithKey: names("bind ignore indicator persist ref"),
  others: names(
    `x-sort x-sort:handle x-sort:ignore data-turbo-permanent data-turbo-preload data-turbo-stream
    data-turbo-suppress-warning data-turbo-temporary`,
  ),
};

/** These mean something by being there. A library misreads `"true"` in some, and takes `"false"` for on in all. */
export function takesNoValue(name: string): boolean {
  const datastar = datastarName(name);
  return (
    withoutValue.htmx.has(htmxName(name) ?? "") ||
    withoutValue.alpine.has(alpineName(name)) ||
    withoutValue.datastar.has(datastar) ||
    (withoutValue.datastarWithKey.has(datastar) && /:|__/.test(name)) ||
    withoutValue.others.has(name.replace(/\..*/, ""))
  );
}

/**
 * htmx takes any value of these for on, `"false"` too. But they cannot be bare: its head extension preserves only what
 * says `"true"`, and htmx 2 swaps only the content of an element whose `hx-swap-oob` is empty.
 */
export function takesTrue(name: string): boolean {
  const htmx = htmxName(name);
  return htmx === "preserve" || htmx === "swap-oob";
}

const htmxSwitches = names("browser-indicator history push-url replace-url validate");

/** Whether `"false"` means something else to the library than no attribute does. */
export function readsFalse(name: string): boolean {
  return htmxSwitches.has(htmxName(name) ?? "") || /^(if|show)$/.test(alpineName(name));
}

const htmxUrls = names(
  "action delete get multipart-connect multipart:connect patch post put query sse-connect sse:connect",
);

export function directiveKind(name: string): DirectiveKind | undefined {
  const htmx = htmxName(name) ?? "";
  if (htmxUrls.has(htmx)) return "htmxUrl";
  if (htmx === "confirm") return "htmxConfirm";
  if (htmx === "vals" || htmx === "headers" || htmx === "request") return "htmxValues";
  if (htmx === "config" || htmx === "boost") return "htmxConfig";
  // Alpine ignores modifiers here, and `x-bind:name` is another directive.
  if (alpineName(name) === "data") return "alpineData";
  if (alpineName(name) === "bind" && !name.includes(":")) return "alpineBindings";
  if (datastarName(name) === "attr" && !name.includes(":")) return "datastarAttributes";
  return isDatastarExpression(name) ? "datastarExpression" : undefined;
}

/** htmx runs what follows this prefix. It drops all braces when it joins an inherited value to an appended one. */
export function hasCodePrefix(text: string): boolean {
  return /^[{}]*j/.test(text) && /^(js|javascript):/.test(text.replace(/[{}]/g, ""));
}
