declare module "*?client" {
  /** The URL of the script's bundle for the browser. */
  const url: string;
  export default url;
}

declare module "*.svg?tidos" {
  import type { Component, HTMLAttributes } from "tidos";

  /** The file's `<svg>`. Props become its attributes. */
  const component: Component<HTMLAttributes<"svg">>;
  export default component;
}
