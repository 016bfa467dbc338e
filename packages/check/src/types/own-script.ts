// The types that the virtual TypeScript of a component's own script refers to. Only a project that has one gets the DOM's.

export interface Context {
  /** Aborts when the element leaves the document, and not when it moves. */
  signal: AbortSignal;
  /** The class that makes the file's styles apply to an element that the script creates. */
  scopeClass: string;
}

/** The type of a method, so that the function may ask for a narrower kind of element. */
export type Mount<Target> = { call(element: Target, context: Context): unknown }["call"];

export type HtmlTag<Name> = Name extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Name] : HTMLElement;
export type SvgTag<Name> = Name extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[Name] : SVGElement;
