// The attributes of htmx 2 and 4 and of their own extensions, taken from their sources.

export interface HtmxAttribute {
  /** With `hx-`. One that ends in a colon or a hyphen is the start of names, such as `hx-on:click`. */
  readonly name: string;
  readonly description: string;
  /** The only major version that has it. */
  readonly version?: 2 | 4;
  /** The extension that reads it. */
  readonly extension?: string;
  /** What its value may start with. */
  readonly keywords?: readonly string[];
}

/** The last four come with extensions. */
export const swapStyles: readonly string[] = `innerHTML outerHTML textContent beforebegin afterbegin beforeend afterend
  delete none before after prepend append innerMorph outerMorph outerSync download morph morphdom upsert`.split(/\s+/);

export const swapModifiers: readonly string[] = `focus-scroll focusScroll ignoreTitle scroll scrollTarget settle show
  showTarget strip swap swapEmpty target transition`.split(/\s+/);

const booleans = ["true", "false"];

export const htmxAttributes: readonly HtmxAttribute[] = [
  { name: "hx-get", description: "Sends a GET request to this URL." },
  { name: "hx-post", description: "Sends a POST request to this URL." },
  { name: "hx-put", description: "Sends a PUT request to this URL." },
  { name: "hx-patch", description: "Sends a PATCH request to this URL." },
  { name: "hx-delete", description: "Sends a DELETE request to this URL." },
  { name: "hx-query", description: "Sends a QUERY request to this URL.", version: 4 },
  { name: "hx-action", description: "The URL of the request, for use with hx-method.", version: 4 },
  { name: "hx-method", description: "The method of the request to hx-action.", version: 4 },
  { name: "hx-trigger", description: "The events that send the request." },
  { name: "hx-target", description: "The element that the answer is swapped into." },
  { name: "hx-swap", description: "How the answer is put in, relative to the target.", keywords: swapStyles },
  {
    name: "hx-swap-oob",
    description: "In an answer, swaps this element in by its id.",
    keywords: ["true", ...swapStyles],
  },
  { name: "hx-select", description: "The part of the answer to swap in." },
  { name: "hx-select-oob", description: "Parts of the answer to swap in elsewhere, by their ids." },
  { name: "hx-status:", description: "Settings for the swap of an answer with this status.", version: 4 },
  { name: "hx-boost", description: "Lets htmx load links and forms, with no full page load.", keywords: booleans },
  { name: "hx-push-url", description: "Adds a URL to the browser's history." },
  { name: "hx-replace-url", description: "Replaces the current URL in the browser's history." },
  { name: "hx-history", description: "With false, keeps the page out of the history cache.", keywords: booleans },
  { name: "hx-history-elt", description: "The element that Back and Forward restore." },
  { name: "hx-vals", description: "Further values to send, as JSON." },
  { name: "hx-vars", description: "Further values to send, as code.", version: 2 },
  { name: "hx-include", description: "Other elements whose values are sent too." },
  { name: "hx-params", description: "Which of the values are sent.", version: 2 },
  { name: "hx-headers", description: "Further headers to send, as JSON." },
  {
    name: "hx-encoding",
    description: "The encoding of the request's body, for uploads.",
    keywords: ["multipart/form-data", "application/x-www-form-urlencoded"],
  },
  { name: "hx-request", description: "Settings for the request, such as its timeout.", version: 2 },
  { name: "hx-config", description: "Settings for the request, such as its timeout.", version: 4 },
  { name: "hx-sync", description: "What happens to a request while another is under way." },
  { name: "hx-validate", description: "Whether fields are validated before the request.", keywords: booleans },
  { name: "hx-confirm", description: "A question to confirm before the request." },
  { name: "hx-prompt", description: "A question whose answer is sent with the request." },
  { name: "hx-indicator", description: "The element that shows that the request is under way." },
  { name: "hx-disabled-elt", description: "The elements to disable during the request.", version: 2 },
  {
    name: "hx-disable",
    description: "In htmx 4, the elements to disable during the request. In htmx 2, turns htmx off here.",
  },
  { name: "hx-ignore", description: "Turns htmx off in this element.", version: 4 },
  { name: "hx-preserve", description: "Keeps this element, by its id, through swaps." },
  { name: "hx-morph-skip", description: "Leaves this element as it is in a morph.", version: 4 },
  { name: "hx-morph-skip-children", description: "Leaves this element's content as it is in a morph.", version: 4 },
  { name: "hx-inherit", description: "The attributes that children inherit.", version: 2 },
  { name: "hx-disinherit", description: "The attributes that children do not inherit.", version: 2 },
  { name: "hx-ext", description: "The extensions to use in this element.", version: 2 },
  { name: "hx-on", description: "Handlers for several events.", version: 4 },
  { name: "hx-on:", description: "A handler for this event." },
  { name: "hx-on-", description: "A handler for this event, spelled without a colon." },
  { name: "hx-head", description: "How the head of an answer is merged.", extension: "head" },
  {
    name: "hx-target-",
    description: "The target for an answer with this status.",
    version: 2,
    extension: "response-targets",
  },
  {
    name: "hx-disable-element",
    description: "The elements to disable during the request.",
    version: 2,
    extension: "disable-element",
  },
  ...(
    [
      ["hx-browser-indicator", "browser-indicator", "Shows the browser's own sign of loading during the request."],
      ["hx-live", "live", "Code that runs again when the document changes."],
      ["hx-live:", "live", "Code whose result this attribute follows."],
      ["hx-multipart:connect", "multipart", "The URL of an answer in several parts."],
      ["hx-multipart:close", "multipart", "What ends an answer in several parts."],
      ["hx-nonce", "csp", "The page's nonce, without which htmx leaves this element alone."],
      ["hx-pending", "pending", "What to show until the answer has come."],
      ["hx-preload", "preload", "The events on which the request is sent ahead of its use."],
      ["hx-ptag", "ptag", "A tag with which a server can tell a poll that nothing has changed."],
      ["hx-sse:connect", "sse", "The URL of a stream of server-sent events."],
      ["hx-sse:close", "sse", "The event that ends the stream."],
      ["hx-targets", "targets", "Several elements that the answer is swapped into."],
      ["hx-ws:connect", "ws", "The URL of a WebSocket."],
      ["hx-ws:send", "ws", "Sends this element's values over the WebSocket."],
    ] as const
  ).map(([name, extension, description]): HtmxAttribute => ({ name, description, version: 4, extension })),
];
