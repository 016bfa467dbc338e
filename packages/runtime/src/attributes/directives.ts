// Facts about the attributes of htmx, Alpine, Datastar and their kin, from their sources. Names are in lower case.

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

/** Datastar evaluates the value as JavaScript. Its aliased bundle has `data-star-` for `data-`. */
export function isDatastarExpression(name: string): boolean {
  return /^data-(star-)?(signals-|on:|(animate|attr|class|computed|custom-validity|effect|init|json-signals|on-(intersect|interval|raf|resize|signal-patch(-filter)?)|persist|query-string|replace-url|show|signals|style|text|view-transition)(:|__|$))/.test(
    name,
  );
}

/** Alpine, or one of its own plugins, evaluates the value as JavaScript. */
export function isAlpineExpression(name: string): boolean {
  return /^([:@]|x-(anchor|bind|data|effect|for|html|id|if|init|intersect|mask:dynamic|model|modelable|on|resize|show|sort(?!:group)|text|trap)([:.]|$))/.test(
    name,
  );
}

/** These mean something by being there. A library misreads `"true"` in some, and takes `"false"` for on in all. */
export function takesNoValue(name: string): boolean {
  return (
    /^x-(cloak|collapse|ignore|transition|sort(:handle|:ignore)?(?!:))([:.]|$)/.test(name) ||
    /^data-(star-)?((bind|indicator|persist|ref):|ignore(__|-morph$)|(json-signals|query-string|scroll-into-view)(__|$))/.test(
      name,
    ) ||
    /^data-turbo-(permanent|stream|temporary)$/.test(name) ||
    /^(disable|history-elt|ignore|morph-skip(-children)?|preserve|ws[:-]send)$/.test(htmxName(name) ?? "")
  );
}

export function directiveKind(name: string): DirectiveKind | undefined {
  const htmx = htmxName(name) ?? "";
  if (/^(get|post|put|patch|delete|query|action|(sse|multipart)[:-]connect)$/.test(htmx)) return "htmxUrl";
  if (htmx === "confirm") return "htmxConfirm";
  if (htmx === "vals" || htmx === "headers" || htmx === "request") return "htmxValues";
  if (htmx === "config" || htmx === "boost") return "htmxConfig";
  if (name === "x-data") return "alpineData";
  if (name === "x-bind") return "alpineBindings";
  if (/^data-(star-)?attr$/.test(name)) return "datastarAttributes";
  return isDatastarExpression(name) ? "datastarExpression" : undefined;
}

/** htmx runs what follows this prefix. It drops all braces when it joins an inherited value to an appended one. */
export function hasCodePrefix(text: string): boolean {
  return /^[{}]*j/.test(text) && /^(js|javascript):/.test(text.replace(/[{}]/g, ""));
}
