// The server's half of `styles: "linked"`. A whole document links the build's files. A fragment leaves out whatever the
// open page already has, or can get through the loader in `browser/loader.ts`.
import { nonceAttribute, printAttribute } from "../attributes/text.ts";
import { devLinker } from "../dev.ts";
import type { Printer } from "../values/printer.ts";
import { type Linker, linkerOf, setLinker } from "./linker.ts";
import { layersFile, loaderFile, sheetFile, styleFile } from "./linked-files.ts";
import { compareStyles, type Style, style, styleElements, type StylePlace } from "./styles.ts";

/** A class that the loader watches for. It is hoisted as an empty style, which tells the document that it was printed. */
interface LoaderClass extends Style {
  /** The URLs of the scripts that the loader runs for it. */
  scripts: string[];
}

/** The classes for `nativeElement`, by the URL of the element's script. */
const elementClasses = new Map<string, LoaderClass>();

export function loaderClass(name: string, scripts: string[]): LoaderClass {
  return { ...style({ id: name, css: "" }), scripts };
}

/** The class for an element to print, or nothing in a render with inline styles. */
export function carry(out: Printer, loaded: LoaderClass): string | undefined {
  if (!linkerOf(out)) return undefined;
  // The loader cannot see into a shadow root, so a class in one does not stand in for a tag.
  if (!out.context.inShadowRoot) out.style(loaded);
  return loaded.id;
}

export function registerElementScript(url: string, className: string): void {
  elementClasses.set(url, loaderClass(className, [url]));
}

/** Turns linked styles on. `urlOf` takes the names of `linked-files.ts`, and gives nothing for a file that the app lacks. */
export function linkStyles(urlOf: (name: string) => string | undefined): Linker {
  function link(name: string, nonce: string | undefined, media?: string): string[] {
    const href = printAttribute("href", urlOf(name));
    return href ? [`<link rel="stylesheet"${href}${printAttribute("media", media)}${nonceAttribute(nonce)}>`] : [];
  }

  function tags(styles: Style[], nonce: string | undefined, withSheet: boolean): string[] {
    const withLink = styles.filter(({ linked }) => linked && linked.place !== "sheet");
    const own = [...new Map(withLink.map((each) => [each.id, each])).values()].sort(compareStyles);
    const at = (place: StylePlace): Style[] => own.filter(({ linked }) => linked!.place === place);
    const [before, after] = [at("before"), at("after")];
    const ownLink = ({ id, media }: Style): string[] => link(styleFile(id), nonce, media);
    // Layers rank by their first mention, so statements get a link at the top unless they are first anyway.
    const ranking = own.filter(({ layerStatements }) => layerStatements);
    const isFirst = ranking.length === 1 && ranking[0] === before.find(({ css }) => css.includes("layer"));
    const statements = isFirst ? [] : ranking.flatMap(({ id }) => link(layersFile(id), nonce));
    // A library that was compiled ahead of this build has no link.
    const inline = (global: boolean): string[] =>
      styleElements(
        styles.filter((each) => !each.linked && each.global === global),
        nonce,
      );
    return [
      ...statements,
      ...before.flatMap(ownLink),
      ...inline(true),
      ...(withSheet ? link(sheetFile, nonce) : []),
      ...after.flatMap(ownLink),
      ...inline(false),
    ];
  }

  const linker: Linker = {
    headTags(styles, nonce, bodyScripts) {
      const source = printAttribute("src", urlOf(loaderFile));
      // `async` keeps the loader from waiting for the end of a stream. But it must not run a script whose tag is yet to come.
      const timing = bodyScripts.some(({ entry }) => entry.role === "module") ? "" : " async";
      const loader = source ? [`<script type="module"${source}${timing}${nonceAttribute(nonce)}></script>`] : [];
      // From this tag, Vite's code in a bundled script reads the nonce for the files of a lazy chunk. Dev has one already.
      const forChunks = source && nonce && !devLinker() ? [`<meta property="csp-nonce"${nonceAttribute(nonce)}>`] : [];
      return [...forChunks, ...tags(styles, nonce, true), ...loader];
    },

    afterFragment(entries, styles, nonce, bodyScripts) {
      const urls = styles.flatMap((each) => (each as Partial<LoaderClass>).scripts ?? []);
      const sources = urls.map((url) => printAttribute("src", url));
      const isLoaded = (tag: string): boolean =>
        tag.startsWith("<script") && sources.some((each) => tag.includes(each));
      for (const { entry, hole } of bodyScripts) if (isLoaded(entry.markup)) hole.parts = [];
      // The loader class of a `scopedCss()` file is its own id.
      const printed = new Set(styles.map(({ id }) => id));
      const uncarried = styles.filter(({ linked }) => !printed.has(linked?.loaderClass ?? ""));
      return [...entries.filter((entry) => !isLoaded(entry)), ...tags(uncarried, nonce, false)];
    },

    styleTags: (styles, nonce) => tags(styles, nonce, true),
    elementClass(out, scriptUrl) {
      const loaded = elementClasses.get(scriptUrl);
      return loaded && carry(out, loaded);
    },
  };
  setLinker(linker);
  return linker;
}
