// The stylesheets that an app with linked styles has for the browser. The dev server and the build make the same ones.
import { joinCss, type LinkedStyle, type MappedCss } from "#compiler";
import { compareStyles, layersFile, sheetFile, styleFile } from "#runtime/facts";

/** Scripts that the loader runs for one class. */
export interface ScriptGroup {
  loaderClass: string;
  /** The paths of their sources. */
  files: string[];
  /** The class is the own class of one script, by which pages and `nativeElement` name it. */
  isOwn?: boolean;
}

/** What one server module adds. */
export interface LinkedModule {
  file: string;
  styles: readonly LinkedStyle[];
  scripts: readonly ScriptGroup[];
}

export interface Stylesheet extends MappedCss {
  /** The name by which the runtime asks for it. */
  name: string;
  /** The source that it comes from, unless it is the shared stylesheet. */
  file?: string;
}

/** In cascade order, whichever module was compiled first. */
export function stylesOf(modules: readonly LinkedModule[]): (LinkedStyle & { file: string })[] {
  const styles = modules.flatMap(({ file, styles }) => styles.map((style) => ({ ...style, file })));
  const distinct = [...new Map(styles.map((style) => [style.id, style])).values()].filter(({ css }) => css);
  return distinct.sort((a, b) => (a.id < b.id ? -1 : 1)).sort(compareStyles);
}

/** Each script once, with its own class. */
export function ownScriptsOf(modules: readonly LinkedModule[]): ScriptGroup[] {
  const own = modules.flatMap(({ scripts }) => scripts.filter(({ isOwn }) => isOwn));
  const distinct = [...new Map(own.map((group) => [group.loaderClass, group])).values()];
  return distinct.sort((a, b) => (a.loaderClass < b.loaderClass ? -1 : 1));
}

function inMedia(style: LinkedStyle): (MappedCss | string)[] {
  return style.media ? [`@media ${style.media}{`, style, "}"] : [style];
}

export function stylesheetsOf(modules: readonly LinkedModule[]): Stylesheet[] {
  const styles = stylesOf(modules);
  const shared = styles.filter(({ isShared }) => isShared).flatMap((style) => ["\n", ...inMedia(style)]);
  const own = styles
    .filter(({ linked }) => linked.place !== "sheet")
    .flatMap(({ id, file, css, map, layerStatements }) => [
      { name: styleFile(id), file, css, map },
      { name: layersFile(id), file, ...joinCss([layerStatements ?? ""]) },
    ]);
  return [{ name: sheetFile, ...joinCss(shared.slice(1)) }, ...own].filter(({ css }) => css);
}
