// The server's half of `styles: "linked"`. A whole document links the build's files. A fragment leaves out whatever the
// open page already has, or can get through the loader in `browser/loader.ts`.
import { nonceAttribute, printAttribute } from "../attributes/text.ts";
import { devLinker } from "../dev.ts";
import type { HeadNode } from "../values/hoisted.ts";
import type { Printer } from "../values/printer.ts";
import type { Style, StylePlace } from "../values/style.ts";
import { type Linker, linkerOf, setLinker } from "./linker.ts";
import { layersFile, loaderFile, sheetFile, styleFile } from "./linked-files.ts";
import { compareStyles, style, styleElements } from "./styles.ts";

/** The classes for `nativeElement`, by the URL of the element's script. */
const elementClasses = new Map<string, Style>();

/** A class that the loader watches for. It is hoisted as an empty style, which tells the document that it was printed. */
export function loaderClass(name: string, scripts: string[]): Style {
  return { ...style({ id: name, css: "" }), scripts };
}

/** The class for an element to print, or nothing in a render with inline styles. */
export function carry(out: Printer, loaded: Style): string | undefined {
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
  function link(name: string, nonce: string | undefined, media?: string): HeadNode[] {
    const href = printAttribute("href", urlOf(name));
    const markup = `<link rel="stylesheet"${href}${printAttribute("media", media)}${nonceAttribute(nonce)}>`;
    return href ? [{ markup, effect: "stylesheet" }] : [];
  }

  function tags(styles: Style[], nonce: string | undefined, withSheet: boolean): HeadNode[] {
    const withLink = styles.filter(({ linked }) => linked && linked.place !== "sheet");
    const own = [...new Map(withLink.map((each) => [each.id, each])).values()].sort(compareStyles);
    const at = (place: StylePlace): Style[] => own.filter(({ linked }) => linked!.place === place);
    const [before, after] = [at("before"), at("after")];
    const ownLink = ({ id, media }: Style): HeadNode[] => link(styleFile(id), nonce, media);
    // Layers rank by their first mention, so statements get a link at the top unless they are first anyway.
    const ranking = own.filter(({ layerStatements }) => layerStatements);
    const isFirst = ranking.length === 1 && ranking[0] === before.find(({ css }) => css.includes("layer"));
    const statements = isFirst ? [] : ranking.flatMap(({ id }) => link(layersFile(id), nonce));
    // A library that was compiled ahead of this build has no link.
    const inline = (global: boolean): HeadNode[] =>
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
      const loader = source
        ? [{ markup: `<script type="module"${source}${timing}${nonceAttribute(nonce)}></script>` }]
        : [];
      // From this tag, Vite's code in a bundled script reads the nonce for the files of a lazy chunk. Dev has one already.
      const forChunks =
        source && nonce && !devLinker() ? [{ markup: `<meta property="csp-nonce"${nonceAttribute(nonce)}>` }] : [];
      return [...forChunks, ...tags(styles, nonce, true), ...loader];
    },

    loadedScripts(styles) {
      const urls = new Set(styles.flatMap(({ scripts }) => scripts ?? []));
      return ({ src }) => src !== undefined && urls.has(src);
    },

    afterFragment(entries, styles, nonce) {
      // The loader class of a `scopedCss()` file is its own id.
      const printed = new Set(styles.map(({ id }) => id));
      const uncarried = styles.filter(({ linked }) => !printed.has(linked?.loaderClass ?? ""));
      return [...entries, ...tags(uncarried, nonce, false)];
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
