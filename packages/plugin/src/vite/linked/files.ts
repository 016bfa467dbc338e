// The files that an app with linked styles has for the browser. The dev server and the build make the same ones.
import { readFileSync } from "node:fs";
import { type LinkedStyle, loaderClassPrefix } from "#compiler";
import { compareStyles, layersFile, type LoaderTable, sheetFile, styleFile, type StylesheetRow } from "#runtime/facts";
import { ownFile } from "../../own-files.ts";

/** Scripts that the loader runs for one class. */
export interface ScriptGroup {
  loaderClass: string;
  /** The paths of their sources. */
  files: string[];
}

/** What one server module adds. */
export interface LinkedModule {
  file: string;
  styles: readonly LinkedStyle[];
  scripts: readonly ScriptGroup[];
}

export interface Stylesheet {
  /** The name by which the runtime asks for it. */
  name: string;
  /** The source that it comes from, unless it is the shared stylesheet. */
  file?: string;
  css: string;
}

/** In cascade order, whichever module was compiled first. */
function stylesOf(modules: readonly LinkedModule[]): (LinkedStyle & { file: string })[] {
  const styles = modules.flatMap(({ file, styles }) => styles.map((style) => ({ ...style, file })));
  const distinct = [...new Map(styles.map((style) => [style.id, style])).values()].filter(({ css }) => css);
  return distinct.sort((a, b) => (a.id < b.id ? -1 : 1)).sort(compareStyles);
}

function inMedia(css: string, media: string | undefined): string {
  return media ? `@media ${media}{${css}}` : css;
}

export function stylesheetsOf(modules: readonly LinkedModule[]): Stylesheet[] {
  const styles = stylesOf(modules);
  const shared = styles.filter(({ isPageWide }) => !isPageWide).map(({ css, media }) => inMedia(css, media));
  const own = styles
    .filter(({ linked }) => linked.place !== "sheet")
    .flatMap(({ id, file, css, layerStatements }) => [
      { name: styleFile(id), file, css },
      { name: layersFile(id), file, css: layerStatements ?? "" },
    ]);
  return [{ name: sheetFile, css: shared.join("\n") }, ...own].filter(({ css }) => css);
}

/** The URLs for the loader's table. Each gives nothing for a file that the app does not have. */
export interface TableUrls {
  stylesheet(name: string): string | undefined;
  script(file: string): string | undefined;
}

export function loaderTable(modules: readonly LinkedModule[], urls: TableUrls): LoaderTable {
  const styles = stylesOf(modules);
  const rowsAt = (place: string): StylesheetRow[] =>
    styles.flatMap(({ id, linked, isLayout, media }): StylesheetRow[] => {
      const url = linked.place === place && urls.stylesheet(styleFile(id));
      return url ? [[url, linked.loaderClass ?? "", isLayout, ...((media ? [media] : []) as [string?])]] : [];
    });
  const sheet = urls.stylesheet(sheetFile);
  const stylesheets = [...rowsAt("before"), ...(sheet ? [[sheet] satisfies StylesheetRow] : []), ...rowsAt("after")];
  const groups = new Map(
    modules
      .flatMap((module) => module.scripts)
      .map(({ loaderClass, files }) => [loaderClass, files.flatMap((file) => urls.script(file) ?? [])]),
  );
  const scripts = [...groups].filter(([, each]) => each.length > 0).sort(([a], [b]) => (a < b ? -1 : 1));
  // A `scopedCss()` file's loader class is the class that it returns, which lacks the prefix.
  const others = stylesheets.flatMap(([, name]) => (name && !name.startsWith(loaderClassPrefix) ? [`.${name}`] : []));
  return { selector: [`[class*=${loaderClassPrefix}]`, ...others].join(), stylesheets, scripts };
}

export function hasWork({ stylesheets, scripts }: LoaderTable): boolean {
  return scripts.length > 0 || stylesheets.some(([, loaderClass]) => loaderClass);
}

/** The package's build has minified the loader. */
export function loaderCode(table: LoaderTable): string {
  const code = readFileSync(ownFile("../../runtime/src/browser/loader.js"), "utf8");
  return code.replace("TIDOS_LOADER_TABLE", () => JSON.stringify(table));
}
