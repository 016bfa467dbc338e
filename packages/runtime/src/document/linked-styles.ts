// The server's half of `styles: "linked"`. A whole document links the build's files. A fragment leaves out whatever the
// open page already has, or can get through the loader in `browser/loader.ts`.
import { nonceAttribute, printAttribute } from "../attributes/text.ts";
import { devLinker } from "../dev.ts";
import type { HeadNode } from "../values/hoisted.ts";
import type { Printer } from "../values/printer.ts";
import type { Style, StylePlace } from "../values/style.ts";
import { type Linker, linkerOf, setLinker } from "./linker.ts";
import { layersFile, loaderFile, sheetFile, styleFile } from "./linked-files.ts";
import { pageMarker, shellState } from "./page-marker.ts";
import { htmlAttributes, overlay } from "./shell.ts";
import { compareStyles, groupOf, style, styleElements } from "./styles.ts";

/** The own class of each script in the loader's table, by the script's URL. */
const scriptClasses = new Map<string, Style>();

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

export function registerScript(url: string, className: string): void {
  scriptClasses.set(url, loaderClass(className, [url]));
}

/**
 * Turns linked styles on. `urlOf` takes the names of `linked-files.ts`, and gives nothing for a file that the app
 * lacks. `build` is the hash in the loader's table.
 */
export function linkStyles(urlOf: (name: string) => string | undefined, build = ""): Linker {
  function link(name: string, nonce: string | undefined, media?: string): HeadNode[] {
    const href = printAttribute("href", urlOf(name));
    const markup = `<link rel="stylesheet"${href}${printAttribute("media", media)}${nonceAttribute(nonce)}>`;
    return href ? [{ markup, effect: "stylesheet" }] : [];
  }

  function tags(styles: Style[], nonce: string | undefined, withSheet: boolean): HeadNode[] {
    const withLink = styles.filter(({ linked }) => linked && linked.place !== "sheet");
    const own = [...new Map(withLink.map((each) => [each.id, each])).values()];
    // Layers rank by their first mention, so statements get a link at the top.
    const ranking = own.filter(({ layerStatements }) => layerStatements).sort((a, b) => groupOf(a) - groupOf(b));
    const statements = ranking.flatMap(({ id }) => link(layersFile(id), nonce));
    own.sort(compareStyles);
    const links = (global: boolean, side: StylePlace): HeadNode[] =>
      own
        .filter((each) => each.global === global && (each.linked!.place === side || each.linked!.place === "around"))
        .flatMap(({ id, media }) => link(styleFile(id), nonce, media));
    // A library that was compiled ahead of this build has no link.
    const inline = (global: boolean): HeadNode[] =>
      styleElements(
        styles.filter((each) => !each.linked && each.global === global),
        nonce,
      );
    return [
      ...statements,
      ...links(true, "before"),
      ...inline(true),
      ...links(false, "before"),
      ...(withSheet ? link(sheetFile, nonce) : []),
      ...links(false, "after"),
      ...inline(false),
    ];
  }

  const linker: Linker = {
    serverTiming: build ? `tidos;desc=${build}` : undefined,

    headTags(styles, nonce, bodyScripts) {
      // `async` keeps the loader from waiting for the end of a stream. But it must not run a script whose tag is yet to come.
      const timing = bodyScripts.some(({ entry }) => entry.role === "module") ? "" : " async";
      const source = printAttribute("src", urlOf(loaderFile));
      const loader = { markup: `<script type="module"${source}${timing}${nonceAttribute(nonce)}></script>` };
      // From this tag, Vite's code in a bundled script reads the nonce for the files of a lazy chunk. Dev has one already.
      const forChunks =
        nonce && !devLinker() ? [{ markup: `<meta property="csp-nonce"${nonceAttribute(nonce)}>` }] : [];
      return [...forChunks, ...tags(styles, nonce, true), loader];
    },

    pageMarker({ styles, head, scripts, shell, lang }) {
      // The shared stylesheet's class is empty.
      const classes = new Set([""]);
      for (const { src } of [...head, ...scripts.map(({ entry }) => entry)])
        if (src) classes.add(scriptClasses.get(src)?.id ?? "");
      for (const { linked } of styles) classes.add(linked?.loaderClass ?? "");
      const html = shellState("html", htmlAttributes(shell, lang));
      return pageMarker([build, [...classes], html, shellState("body", overlay(shell, "body"))]);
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
      const loaded = scriptClasses.get(scriptUrl);
      return loaded && carry(out, loaded);
    },
  };
  setLinker(linker);
  return linker;
}
