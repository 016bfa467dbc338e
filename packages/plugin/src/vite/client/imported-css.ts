import { posix } from "node:path";
import type { Rollup } from "vite";

type Output = Rollup.OutputChunk | Rollup.OutputAsset;

/**
 * Makes each script add the stylesheets that it imports to the page. Vite leaves that to an `index.html`,
 * and here all that the page has is the script's URL.
 */
export function linkImportedCss(output: Output[], files: Map<string, string | Uint8Array>): void {
  const chunks = new Map(output.flatMap((file) => (file.type === "chunk" ? [[file.fileName, file]] : [])));
  for (const chunk of chunks.values()) {
    const stylesheets = chunk.isEntry ? [...new Set(stylesheetsOf(chunk, chunks, new Set()))] : [];
    if (stylesheets.length === 0) continue;
    const paths = stylesheets.map((file) => `./${posix.relative(posix.dirname(chunk.fileName), file)}`);
    files.set(chunk.fileName, `${linkingCode(paths)}\n${chunk.code}`);

    const map = files.get(`${chunk.fileName}.map`);
    if (map === undefined) continue;
    const parsed = JSON.parse(Buffer.from(map).toString());
    files.set(`${chunk.fileName}.map`, JSON.stringify({ ...parsed, mappings: `;${parsed.mappings}` }));
  }
}

/** The CSS files of a chunk and its static imports, in execution order. */
function stylesheetsOf(
  chunk: Rollup.OutputChunk | undefined,
  chunks: Map<string, Rollup.OutputChunk>,
  seen: Set<Rollup.OutputChunk>,
): string[] {
  if (!chunk || seen.has(chunk)) return [];
  seen.add(chunk);
  const imported = chunk.imports.flatMap((fileName) => stylesheetsOf(chunks.get(fileName), chunks, seen));
  return [...imported, ...(chunk.viteMetadata?.importedCss ?? [])];
}

function linkingCode(paths: string[]): string {
  return [
    `for(const path of ${JSON.stringify(paths)}){`,
    "const{href}=new URL(path,import.meta.url),{document}=globalThis;",
    'if(document&&![...document.querySelectorAll("link[rel=stylesheet]")].some(link=>link.href===href))',
    'document.head.append(Object.assign(document.createElement("link"),',
    '{rel:"stylesheet",href,nonce:document.querySelector("script[nonce]")?.nonce??""}))}',
  ].join("");
}
