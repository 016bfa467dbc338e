export { nativeElement } from "./page/native-element.ts";
export { Page } from "./page/page.ts";
export { page, view, viewAsync } from "./page/start.ts";
export type { Component, Locals, PageOptions, Renderable } from "./page/types.ts";
export type { HTMLAttributes } from "./types/html-attributes.ts";
export { raw } from "./page/raw.ts";
export { html } from "./values/html.ts";
export { range } from "./values/range.ts";
export type { Html, Raw } from "./values/types.ts";
