// In a build, Vite leaves a placeholder in each `url()` of processed CSS, and only its own `renderChunk` hook can resolve
// one. So the placeholders are appended to a server chunk before that hook, and the URLs are taken back after it.
import type MagicString from "magic-string";
import type { Rollup } from "vite";
import type { LinkedModule } from "./files.ts";
import { siblingUrl } from "./table-urls.ts";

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

/** Removes what `askForUrls` appended, and returns the URL for each placeholder. */
export function takeUrls(
  context: Pick<Rollup.PluginContext, "getFileName" | "error">,
  chunk: MagicString,
  modules: readonly LinkedModule[],
): Map<string, string> {
  const start = chunk.original.lastIndexOf(opening);
  const lines = chunk.original.slice(start + opening.length).split(",\n");
  chunk.remove(start, chunk.original.length);
  return new Map(
    placeholdersIn(modules).map((placeholder, index) => {
      const line = lines[index]!;
      if (!line.startsWith('""+')) return [placeholder, JSON.parse(line)];
      // `renderBuiltUrl` gave code for the server to run, which a stylesheet cannot do.
      const reference = /^__VITE_ASSET__([\w$]+?)(?:_[\da-f]{24})?__(?:$|\$_)/.exec(placeholder)?.[1];
      if (reference) {
        const fileName = context.getFileName(reference);
        const queryAndHash = /^[?#][^"'`]*/.exec(line.split(fileName)[1] ?? "")?.[0] ?? "";
        return [placeholder, siblingUrl(fileName) + queryAndHash];
      }
      return context.error(
        'With styles: "linked", a url() of a file in the public folder needs a fixed URL. ' +
          'Have renderBuiltUrl return a string where its type is "public".',
      );
    }),
  );
}

export function withUrls(css: string, urls: ReadonlyMap<string, string>): string {
  return css.replace(placeholders, (placeholder) => urls.get(placeholder)!);
}
