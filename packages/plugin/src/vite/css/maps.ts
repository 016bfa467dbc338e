import { readFileSync } from "node:fs";
import remapping from "@jridgewell/remapping";
import type MagicString from "magic-string";
import type { Environment } from "vite";
import { chainMaps, type CssMap, type MappedCss, type ProcessedCss } from "#compiler";
import { cssFile, fileOf } from "../../shared/ids.ts";
import { isFile } from "../../shared/paths.ts";
import { devUrlOfFile } from "../urls.ts";

function mapOfEdits(edited: MagicString, source: string): CssMap {
  return { ...edited.generateMap({ hires: "boundary" }), version: 3, sources: [source] } as CssMap;
}

/**
 * The result of the pipeline, with a map through its three steps: our edits of the `input`, which has the lines and
 * columns of `filename`, Vite's plugins on the module `id`, and our edits of the `output`.
 */
export function withMap(
  { input, output }: { input: MagicString; output: MagicString },
  pipelineMap: CssMap | undefined,
  id: string,
  filename: string,
): ProcessedCss {
  const inputMap = mapOfEdits(input, filename);
  const toFile = pipelineMap
    ? (remapping(pipelineMap, (source, { depth }) =>
        depth === 1 && fileOf(source) === fileOf(id) ? inputMap : null,
      ) as CssMap)
    : inputMap;
  return { css: output.toString(), map: output.hasChanged() ? chainMaps(mapOfEdits(output, id), toFile) : toFile };
}

/** A map as browsers get it: with the text of each partial, and with the names that `urlOf` gives in place of paths. */
export function mapForBrowsers(map: CssMap, urlOf: (file: string) => string): string {
  const files = map.sources.map((source) => source ?? "");
  const sourcesContent = files.map(
    (file, index) =>
      map.sourcesContent?.[index] ?? (cssFile.test(file) && isFile(file) ? readFileSync(file, "utf8") : null),
  );
  return JSON.stringify({ version: 3, sources: files.map(urlOf), sourcesContent, names: [], mappings: map.mappings });
}

export function mapComment(url: string): string {
  return `\n/*# sourceMappingURL=${url} */`;
}

export function inlineMapComment(json: string): string {
  return mapComment(`data:application/json;base64,${Buffer.from(json).toString("base64")}`);
}

/** The comment that the dev server puts after some CSS. */
export function devMapComment({ css, map }: MappedCss, config: Environment["config"]): string {
  const made = css && map();
  return made && made.sources.length > 0
    ? inlineMapComment(mapForBrowsers(made, (file) => devUrlOfFile(config, file)))
    : "";
}

/** `edited` was made of the CSS of `input`. */
export function withEdits(input: MappedCss, edited: MagicString): MappedCss {
  return edited.hasChanged()
    ? { css: edited.toString(), map: () => chainMaps(mapOfEdits(edited, ""), input.map()) }
    : input;
}
