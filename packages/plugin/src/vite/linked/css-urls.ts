// In a build, Vite leaves a placeholder in each `url()` of processed CSS, and only its own `renderChunk` hook can resolve
// one. So the placeholders are appended to a server chunk before that hook, and the URLs are taken back after it.
import MagicString from "magic-string";
import type { Rollup } from "vite";
import type { MappedCss } from "#compiler";
import { withEdits } from "../css/maps.ts";
import type { LinkedModule } from "./files.ts";
import { relativeUrl } from "./table-urls.ts";

/** Up to the last `__` of the URL, as Vite 7 keeps a query or a hash inside the placeholder. */
const placeholders = /__VITE_(?:PUBLIC_)?ASSET__[^\s"'()\\]*__/g;
const opening = "\n;__TIDOS_CSS_URLS__([\n";

function placeholdersIn(modules: readonly LinkedModule[]): string[] {
  return [...new Set(modules.flatMap(({ styles }) => styles.flatMap(({ css }) => css.match(placeholders) ?? [])))];
}

export function askForUrls(code: string, modules: readonly LinkedModule[]): string {
  const lines = placeholdersIn(modules).map((placeholder) => `${JSON.stringify(placeholder)},\n`);
  return `${code}${opening}${lines.join("")}]);`;
}

/** Gives a URL as it must be written in the stylesheet with this file name. */
type UrlFrom = (stylesheet: string) => string;

/** Removes what `askForUrls` appended, and returns the URL for each placeholder. */
export function takeUrls(
  context: Pick<Rollup.PluginContext, "getFileName" | "error">,
  chunk: MagicString,
  modules: readonly LinkedModule[],
): Map<string, UrlFrom> {
  const start = chunk.original.lastIndexOf(opening);
  const lines = chunk.original.slice(start + opening.length).split(",\n");
  chunk.remove(start, chunk.original.length);
  return new Map(
    placeholdersIn(modules).map((placeholder, index): [string, UrlFrom] => {
      const line = lines[index]!;
      if (!line.startsWith('""+')) return [placeholder, () => JSON.parse(line)];
      // `renderBuiltUrl` gave code for the server to run, which a stylesheet cannot do.
      const reference = /^__VITE_ASSET__([\w$]+?)(?:_[\da-f]{24})?__(?:$|\$_)/.exec(placeholder)?.[1];
      if (reference) {
        const fileName = context.getFileName(reference);
        const queryAndHash = /^[?#][^"'`]*/.exec(line.split(fileName)[1] ?? "")?.[0] ?? "";
        return [placeholder, (stylesheet) => relativeUrl(fileName, stylesheet) + queryAndHash];
      }
      return context.error(
        'With styles: "linked", a url() of a file in the public folder needs a fixed URL. ' +
          'Have renderBuiltUrl return a string where its type is "public".',
      );
    }),
  );
}

/** `fileName` is the stylesheet's own. */
export function withUrls(sheet: MappedCss, urls: ReadonlyMap<string, UrlFrom>, fileName: string): MappedCss {
  const edited = new MagicString(sheet.css).replace(placeholders, (placeholder) => urls.get(placeholder)!(fileName));
  return withEdits(sheet, edited);
}

/** The pattern for an asset's file name. The name itself depends on the URLs in the asset, but its depth does not. */
export function namePattern({ assetFileNames }: Rollup.NormalizedOutputOptions, name: string): string {
  if (typeof assetFileNames === "string") return assetFileNames;
  return assetFileNames({ type: "asset", name, names: [name], originalFileNames: [], source: "" });
}
