export { html, raw } from "./html.ts";
export { nativeElement } from "./native-element.ts";
export { Page } from "./page.ts";
export { range } from "./range.ts";
export { page, view, viewAsync } from "./start.ts";
export type { Component, Html, Locals, PageOptions, Raw, Renderable } from "./types.ts";
