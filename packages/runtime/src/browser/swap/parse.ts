// Late markup is parsed by a script. This does what only the document's own parser would do with it.
import { findMarkers, loaded, page, parentOf, range, unclobbered } from "./dom.ts";

const pageNonce = page.currentScript?.nonce;
let scriptQueue: Promise<unknown> = Promise.resolve();

/** Returns a promise if the parser would wait for the script. */
function run(script: HTMLScriptElement): Promise<unknown> | void {
  // One that lacks the page's nonce never runs, as 'strict-dynamic' would take it for ours.
  if (!script.isConnected || (pageNonce && !script.nonce)) return;
  if (script instanceof SVGElement) {
    // In SVG, only a new element runs.
    const copy = page.createElementNS(script.namespaceURI, "script") as SVGElement;
    for (const attribute of script.attributes) copy.setAttributeNode(attribute.cloneNode() as Attr);
    copy.nonce = script.nonce;
    copy.append(...script.childNodes);
    return script.replaceWith(copy);
  }
  if (!script.matches("[async]")) script.async = false;
  // Inserting it again makes the browser look at its type again.
  script.before(script);
  const isClassic = /^$|^(text|application).javascript$/i.test(script.type);
  if (script.src && isClassic && !script.matches("[async],[defer],[nomodule]")) return loaded(script);
}

/** Each script waits for the blocking ones before it. Until its turn, an unknown type holds it back. */
function queueScripts(root: ParentNode): void {
  for (const script of root.querySelectorAll<HTMLScriptElement>("script:not([type*=json])")) {
    const type = script.getAttribute("type");
    script.setAttribute("type", "-");
    scriptQueue = scriptQueue.then(() => {
      if (type === null) script.removeAttribute("type");
      else script.setAttribute("type", type);
      return run(script);
    });
  }
}

/** Declarative shadow DOM. Where the host refuses a root, the template stays, as it does in the parser. */
function attachShadowRoot(template: HTMLTemplateElement, host: Element): void {
  const flag = (name: string): string | null => template.getAttribute(`shadowroot${name}`);
  const has = (name: string): boolean => flag(name) !== null;
  const root = unclobbered(host).attachShadow({
    mode: template.shadowRootMode,
    clonable: has("clonable"),
    serializable: has("serializable"),
    delegatesFocus: has("delegatesfocus"),
    slotAssignment: flag("slotassignment")?.toLowerCase() === "manual" ? "manual" : "named",
    referenceTarget: flag("referencetarget"),
    customElementRegistry: has("customelementregistry") ? null : undefined,
  } as ShadowRootInit);
  prepare(template.content);
  root.append(template.content);
  template.remove();
  // A custom element that is defined later may ask for a declarative root once more, and gets it back empty.
  host.attachShadow = (): ShadowRoot => {
    delete (host as Partial<Element>).attachShadow;
    root.replaceChildren();
    return root;
  };
}

/** `parent` is the element that the fragment is about to go into. */
function prepare(fragment: DocumentFragment, parent?: Element): void {
  queueScripts(fragment);
  for (const template of fragment.querySelectorAll<HTMLTemplateElement>("template[shadowrootmode]")) {
    try {
      attachShadowRoot(template, template.parentNode === fragment ? parent! : parentOf(template));
    } catch {}
  }
}

/** Parses markup as if it stood in `parent`, be that a table, a select or SVG. */
export function parse(parent: Element, markup: string): DocumentFragment {
  range.selectNodeContents(parent);
  const fragment = range.createContextualFragment(markup);
  findMarkers(fragment);
  prepare(fragment, parent);
  return fragment;
}
