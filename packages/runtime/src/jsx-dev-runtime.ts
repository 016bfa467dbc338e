// What a JSX compiler imports in development.
export { Fragment } from "./jsx/create.ts";
export { jsxDEV } from "./jsx/develop.ts";
export type { JSX } from "./jsx/types.ts";
