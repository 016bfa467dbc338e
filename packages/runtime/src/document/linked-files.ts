// The names by which the runtime asks the plugin for the URLs of an app's linked files.

/** The shared stylesheet. */
export const sheetFile = "styles.css";
export const loaderFile = "loader.js";

/** A style block that has a link of its own. */
export function styleFile(id: string): string {
  return `${id}.css`;
}

/** The `@layer` statements of such a block. */
export function layersFile(id: string): string {
  return `${id}.layers.css`;
}
