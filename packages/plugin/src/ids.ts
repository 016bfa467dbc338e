// The module ids that the plugin answers to. Each is a real file's path with a query, so bundlers watch the right file.

export const componentId = /\.tidos(?:\?(?!(?:.*&)?(?:raw|url|tidos)(?:[&=]|$)).*)?$/;
export const scriptId = /\.[cm]?[jt]sx?(?:\?(?!(?:.*&)?(?:raw|url|client)(?:[&=]|$)).*)?$/;
export const clientId = /\?client$/;

/** A `scopedCss()` file as a JavaScript module. `raw` keeps Vite's CSS plugins away from it. */
export const stylesheetQuery = "?tidos&type=stylesheet&raw";
export const stylesheetId = /\?tidos&type=stylesheet&raw$/;

/** A piece of CSS on its way through Vite's pipeline. */
export const styleId = /\?tidos&type=style&/;

export function toStyleId(file: string, index: number, lang: string): string {
  // Vite would rename the classes in `card.module.css`.
  return `${file.replace(/\.module(?=\.\w+$)/, ".module~")}?tidos&type=style&index=${index}&inline&lang.${lang}`;
}

export function fileOfStyle(id: string): string {
  return fileOf(id).replace(/\.module~(?=\.\w+$)/, ".module");
}

export const cssLanguages = ["css", "scss", "sass", "less", "styl", "stylus", "pcss", "postcss", "sss"];
export const cssFile = new RegExp(`\\.(?:${cssLanguages.join("|")})$`);

export function needsPreprocessor(path: string): boolean {
  return cssFile.test(path) && !path.endsWith(".css");
}

export function fileOf(id: string): string {
  const query = id.indexOf("?");
  return query === -1 ? id : id.slice(0, query);
}
