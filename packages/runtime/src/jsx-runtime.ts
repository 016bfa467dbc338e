// What a JSX compiler imports, given `jsxImportSource: "tidos"`.
export { Fragment, jsx, jsx as jsxs } from "./jsx/create.ts";
export type { JSX } from "./jsx/types.ts";
