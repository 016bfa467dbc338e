// `tidos/env`. TypeScript reads the types of a `.tidos` file through its content mapper, from version 7.1 on, and
// falls back on this declaration where it cannot.
// oxlint-disable-next-line typescript/triple-slash-reference -- an import would turn this file into a module
/// <reference path="./client.d.ts" />

declare module "*.tidos" {
  import type { Component } from "tidos";

  // oxlint-disable-next-line typescript/no-explicit-any -- the props are unknown here, so all must pass
  const component: Component<any>;
  export default component;
}
