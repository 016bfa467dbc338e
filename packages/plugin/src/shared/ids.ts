// The module ids that the plugin handles. Most are a real file's path plus a query, so bundlers watch the right file.
import { resolve, sep } from "node:path";

export const componentId = /\.tidos(?:\?(?!(?:.*&)?(?:raw|url|tidos)(?:[&=]|$)).*)?$/;
export const scriptId = /\.[cm]?[jt]sx?(?:\?(?!(?:.*&)?(?:raw|url|client)(?:[&=]|$)).*)?$/;

/** An SVG file as a component. Vite may add parameters of its own. One with `type` is the file's `<style>`. */
export const svgId = /\.svg\?(?:.*&)?tidos=?(?:&(?!type=).*)?$/i;

/** An import of a browser script's URL. `&preload` marks one that only a `<link>` uses. */
export const clientId = /\?client(?:&preload)?$/;

/** What such an import resolves to under Vite. As a virtual module it is left alone by the plugin for, say, `.vue` files. */
export const scriptUrlId = /^\0tidos-(script|preload):(.*)\.url$/;

export function toScriptUrlId(path: string, isPreload: boolean): string {
  return `\0tidos-${isPreload ? "preload" : "script"}:${path}.url`;
}

/** The source file of the script whose URL this module exports, if it is such a module. */
export function clientFileOf(id: string, root: string): string | undefined {
  const path = scriptUrlId.exec(id)?.[2];
  return path && resolve(root, path).replaceAll(sep, "/");
}

/** A component's own script, and with `.js` the entry that mounts it. The id starts with the component's path. */
export const ownScriptId = /\.tidos\.script\d+\.[jt]s$/;

/** For an own script, the path of its component. Any other path stays as it is. */
export function componentOfScript(id: string): string {
  return id.replace(ownScriptId, ".tidos");
}

/** A `scopedCss()` file as a JavaScript module. `raw` keeps Vite's CSS plugins away from it. */
export const stylesheetQuery = "?tidos&type=stylesheet&raw";
export const stylesheetId = /\?tidos&type=stylesheet&raw$/;

/** One `<style>` block or `scopedCss()` file, as the CSS module that Vite's pipeline processes. */
export const styleId = /\?tidos&type=style&/;

export function toStyleId(file: string, index: number, lang: string): string {
  // Hide `.module`, or Vite would treat `card.module.css` as CSS Modules and rename its classes.
  // Hide the extension of a module with `html` templates too, or Vite would take their CSS for TypeScript.
  return `${file.replace(/\.module(?=\.\w+$)|\.[cm]?[jt]sx?$/g, "$&~")}?tidos&type=style&index=${index}&inline&lang.${lang}`;
}

export function fileOfStyle(id: string): string {
  return fileOf(id)
    .replace(/(?<=\.[cm]?[jt]sx?)~$/, "")
    .replace(/\.module~(?=\.\w+$)/, ".module");
}

export const cssLanguages = ["css", "scss", "sass", "less", "styl", "stylus", "pcss", "postcss", "sss"];
export const cssFile = new RegExp(`\\.(?:${cssLanguages.join("|")})$`);

export function needsPreprocessor(path: string): boolean {
  return cssFile.test(path) && !path.endsWith(".css");
}

/** The id without its query. */
export function fileOf(id: string): string {
  const query = id.indexOf("?");
  return query === -1 ? id : id.slice(0, query);
}
