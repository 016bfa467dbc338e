import { join, resolve } from "node:path";
import type { Diagnostic, Problem } from "#compiler";
import { duplicateLocale, invalidLocale, missingDefaultLocale, strayFluentFile } from "../diagnostics.ts";
import { parseTag } from "../runtime/tags.ts";
import { checkLocales } from "./check-locales.ts";
import { findFluentFiles } from "./folders.ts";
import { parseLocale } from "./parse-locale.ts";
import type { Catalog, Locale, Report, TranslationOptions } from "./types.ts";

const defaultDir = "translations";

export function catalogDirectory(root: string, { dir = defaultDir }: TranslationOptions): string {
  return resolve(root, dir);
}

/** Reads and checks a project's `.ftl` files. Mistakes in them are listed in the result, not thrown. */
export function loadCatalog(root: string, options: TranslationOptions): Catalog {
  const { dir = defaultDir, defaultLocale: written = "en-US" } = options;
  const directory = catalogDirectory(root, options);
  const report: Report = { errors: [], warnings: [] };
  const paths = findFluentFiles(directory);
  const found = readLocales(directory, dir, paths, report);

  const defaultTag = parseTag(written);
  const defaultLocale = defaultTag?.name ?? written;
  const standard = found.find(({ tag }) => tag.name === defaultLocale);
  const others = found.filter((locale) => locale !== standard);
  others.sort((first, second) => (first.tag.name < second.tag.name ? -1 : 1));
  // A file that did not parse may well hold messages. A key that starts with a hyphen is a term's.
  const isEmpty =
    report.errors.length === 0 && [...(standard?.entries.keys() ?? [])].every((key) => key.startsWith("-"));
  if (!standard || isEmpty) {
    const names = others.map(({ tag }) => tag.name);
    const problem = defaultTag
      ? missingDefaultLocale(defaultLocale, dir, names)
      : invalidLocale("The default locale", written);
    report.errors.push(aboutWhole(directory, problem));
  }

  // An entry that did not parse would also be reported as missing.
  const comparisons = standard && report.errors.length === 0 ? checkLocales(standard, others) : [];
  return {
    directory,
    files: paths.map((segments) => join(directory, ...segments)),
    defaultLocale,
    locales: new Map((standard ? [standard, ...others] : others).map((locale) => [locale.tag.name, locale])),
    errors: report.errors,
    warnings: [...report.warnings, ...comparisons],
  };
}

function readLocales(directory: string, dir: string, paths: string[][], report: Report): Locale[] {
  const filesByFolder = new Map<string, string[]>();
  for (const [folder = "", ...rest] of paths) {
    const file = join(directory, folder, ...rest);
    if (rest.length === 0) report.warnings.push(aboutWhole(file, strayFluentFile(dir)));
    else filesByFolder.set(folder, [...(filesByFolder.get(folder) ?? []), file]);
  }

  const folderByLocale = new Map<string, string>();
  const locales: Locale[] = [];
  for (const [folder, files] of filesByFolder) {
    const tag = parseTag(folder);
    const earlier = tag && folderByLocale.get(tag.name);
    if (!tag) report.errors.push(aboutWhole(files[0]!, invalidLocale("The folder name", folder)));
    else if (earlier) report.errors.push(aboutWhole(files[0]!, duplicateLocale(earlier, folder, tag.name)));
    else {
      folderByLocale.set(tag.name, folder);
      locales.push(parseLocale(tag, files, report));
    }
  }
  return locales;
}

function aboutWhole(filename: string, problem: Problem): Diagnostic {
  return { ...problem, filename, line: 1, column: 1, frame: "" };
}
