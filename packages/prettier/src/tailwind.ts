// prettier-plugin-tailwindcss wraps the parsers that it knows, and tidos's is none of them. So its API is called here.
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type ParserOptions, resolveConfigFile } from "prettier";
import type { createSorter, Sorter } from "prettier-plugin-tailwindcss/sorter";
import { flatten, type NamedAttribute, type Span } from "#compiler";
import { classPartsOf } from "./class-strings.ts";
import { ignoredSpans } from "./ignore.ts";
import type { Source } from "./source.ts";

/** The options that Tailwind's plugin adds to Prettier's. */
interface TailwindOptions extends ParserOptions {
  tailwindConfig?: string;
  tailwindStylesheet?: string;
  tailwindAttributes?: string[];
  tailwindPreserveWhitespace?: boolean;
  tailwindPreserveDuplicates?: boolean;
}

/** The file's text with its classes in Tailwind's order, if Tailwind's plugin is among Prettier's. */
export async function sortClasses(source: Source, options: TailwindOptions): Promise<string> {
  const isEnabled = options.plugins.some((plugin) => typeof plugin === "object" && hasTailwindOptions(plugin));
  const spans = isEnabled ? classSpans(source, ["class", ...(options.tailwindAttributes ?? [])]) : [];
  const sorter = spans.length > 0 ? await loadSorter(resolve(source.filename), options) : undefined;
  if (!sorter) return source.text;
  const sorted = sorter.sortClassAttributes(spans.map((span) => source.slice(span)));
  const parts = spans.map(({ start }, index) => source.text.slice(spans[index - 1]?.end ?? 0, start));
  return parts.map((before, index) => before + sorted[index]).join("") + source.text.slice(spans.at(-1)!.end);
}

function hasTailwindOptions(plugin: object): boolean {
  return "options" in plugin && "tailwindStylesheet" in Object(plugin.options);
}

/** Gives nothing for a version of the plugin that has no API. */
async function loadSorter(filepath: string, options: TailwindOptions): Promise<Sorter | undefined> {
  const entry = findSorter(filepath) ?? findSorter(import.meta.url);
  if (!entry) return undefined;
  const api: { createSorter: typeof createSorter } = await import(pathToFileURL(entry).href);
  const configFile = await resolveConfigFile(filepath);
  return api.createSorter({
    filepath,
    // The plugin reads the paths in its options from the folder of Prettier's config.
    base: configFile ? dirname(configFile) : process.cwd(),
    configPath: options.tailwindConfig,
    stylesheetPath: options.tailwindStylesheet,
    preserveWhitespace: options.tailwindPreserveWhitespace,
    preserveDuplicates: options.tailwindPreserveDuplicates,
  });
}

function findSorter(from: string): string | undefined {
  try {
    return createRequire(from).resolve("prettier-plugin-tailwindcss/sorter");
  } catch {
    return undefined;
  }
}

/** The lists of classes in the attributes with these names, in source order. A name may be a `/pattern/`. */
function classSpans(source: Source, names: string[]): Span[] {
  const patterns = names.map((name) => /^\/(.+)\/([a-z]*)$/.exec(name)).filter((match) => match !== null);
  const holdsClasses = ({ name }: NamedAttribute): boolean =>
    names.includes(name) || patterns.some(([, pattern, flags]) => new RegExp(pattern!, flags).test(name));
  const ignored = ignoredSpans(source);
  return flatten(source.file.nodes)
    .flatMap((node) => (node.type === "Element" || node.type === "Component" ? node.attributes : []))
    .filter((attribute) => !ignored.some(({ start, end }) => start <= attribute.start && attribute.start < end))
    .flatMap((attribute): Span[] => {
      const value = attribute.type === "Attribute" && holdsClasses(attribute) ? attribute.value : null;
      if (value?.kind !== "expression") return value ? [value] : [];
      // An escape could stand for a space, so such a string stays.
      return classPartsOf(value.expression.ast).strings.filter((string) => source.slice(string) === string.text);
    })
    .sort((a, b) => a.start - b.start);
}
