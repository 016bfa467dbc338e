// The loader's table, and the two modules that hold it.
import { readFileSync } from "node:fs";
import { loaderClassPrefix } from "#compiler";
import {
  groupOf,
  layersFile,
  type LoaderTable,
  retiredClass,
  sheetFile,
  styleFile,
  type StylesheetRow,
  type UpdateFacts,
} from "#runtime/facts";
import { ownFile } from "../../own-files.ts";
import { type LinkedModule, ownScriptsOf, stylesOf } from "./files.ts";

/** What a table needs to know of a build. A URL may be relative to the loader's, and is undefined for a file that the app lacks. */
export interface TableSources {
  build: string;
  stylesheet(name: string): string | undefined;
  script(file: string): string | undefined;
  links: Record<string, string>;
  /** URLs whose links the loader is to switch off. */
  retired?: string[];
}

/** Stands before a URL in the JSON of a table, which has no other such character. */
const urlMark = "\0";

/** In the order of `linked-styles.ts`. Global blocks, and the layer statements of each group, share a rank. */
function stylesheetRows(modules: readonly LinkedModule[], sources: TableSources): StylesheetRow[] {
  const styles = stylesOf(modules).filter(({ linked }) => linked.place !== "sheet");
  // A transition's keyframes may stand in another block of the file.
  const withTransitions = new Set(
    styles.filter(({ css }) => /::view-transition/i.test(css)).map(({ linked }) => linked.loaderClass),
  );
  const rows: StylesheetRow[] = [];
  let rank = 0;
  let lastBand: string | undefined;
  function add(name: string, band: string, style?: (typeof styles)[number], media = ""): void {
    const url = sources.stylesheet(name);
    if (!url) return;
    if (band !== lastBand) rank++;
    lastBand = band;
    const className = style?.linked.loaderClass ?? "";
    rows.push([
      urlMark + url,
      rank,
      className,
      media,
      withTransitions.has(className) ? 1 : 0,
      style?.staysWithPage ? 1 : 0,
    ]);
  }
  const addBlocks = (side: "before" | "after"): void => {
    for (const style of styles.filter(({ linked }) => linked.place === side || linked.place === "around"))
      add(styleFile(style.id), style.global ? `global ${groupOf(style)}` : style.id, style, style.media);
  };

  for (const style of styles) if (style.layerStatements) add(layersFile(style.id), `layers ${groupOf(style)}`, style);
  addBlocks("before");
  add(sheetFile, sheetFile);
  addBlocks("after");
  // The loader works from the last stylesheet to the first.
  return rows.reverse();
}

function retiredRow(url: string): StylesheetRow {
  return [urlMark + url, 0, retiredClass, "", 0, 0];
}

export function loaderTable(modules: readonly LinkedModule[], sources: TableSources): LoaderTable {
  const rows = stylesheetRows(modules, sources);
  const stylesheets = [...rows, ...(sources.retired ?? []).map(retiredRow)];
  const groups = modules
    .flatMap((module) => module.scripts)
    .map(({ loaderClass, files }) => [loaderClass, files.flatMap((file) => sources.script(file) ?? [])] as const)
    .filter(([, urls]) => urls.length > 0)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const scripts = Object.fromEntries(groups.map(([name, urls]) => [name, urls.map((url) => urlMark + url)]));
  const links = Object.fromEntries(Object.entries(sources.links).map(([name, url]) => [name, urlMark + url]));
  // A `scopedCss()` file's loader class is the class that it returns, which lacks the prefix.
  const others = rows.flatMap(([, , name]) => (name && !name.startsWith(loaderClassPrefix) ? `.${name}` : []));
  const selector = [...new Set([`[class*=${loaderClassPrefix}]`, "[tidos]", ...others])].join();
  return [sources.build, stylesheets, scripts, selector, links];
}

/** An expression for the table, which makes its URLs absolute, as the `href` of a link is. */
function tableCode(table: LoaderTable): string {
  const json = JSON.stringify(table).replace(/"\\u0000((?:[^"\\]|\\.)*)"/g, 'u("$1")');
  return `(u=>${json})(u=>new URL(u,import.meta.url).href)`;
}

/** The package's build has minified these. */
function browserModule(name: string, table: LoaderTable): string {
  const code = readFileSync(ownFile(`../../runtime/src/browser/${name}.js`), "utf8");
  return code.replace("TABLE", () => tableCode(table));
}

export function loaderCode(table: LoaderTable): string {
  return browserModule("loader", table);
}

/** The module with which a page that is open already changes over to this table. */
export function updateCode(table: LoaderTable, modules: readonly LinkedModule[]): string {
  const scoped = stylesOf(modules).filter(({ global, linked }) => !global && linked.loaderClass);
  const own = ownScriptsOf(modules).map(({ loaderClass }) => loaderClass);
  const facts: UpdateFacts = {
    scriptClasses: own.filter((name) => table[2][name]),
    scopeClasses: Object.fromEntries(scoped.map(({ scopeClass, linked }) => [linked.loaderClass, scopeClass])),
  };
  return browserModule("update", table).replace("UPDATE_FACTS", () => `(${JSON.stringify(facts)})`);
}
