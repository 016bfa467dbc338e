import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import type { API } from "typescript/async";
import { decodeSource, readIgnores, warningLevel } from "#compiler";
import { checkUses } from "#i18n";
import {
  compileComponent,
  compileTemplates,
  type CompilerReport,
  findTranslations,
  findWarningLevels,
  mayTranslate,
  withoutRepeats,
} from "#check";
import { UsageError } from "../usage-error.ts";
import { overlayFor } from "./overlay.ts";
import { findProjects, type Project } from "./projects.ts";
import { readSource } from "./read-source.ts";
import { type Finding, formatReport } from "./report.ts";
import { checkTypes } from "./type-errors.ts";
import { startTypeScript } from "./typescript.ts";

/** `tidos check` */
export async function check(words: string[]): Promise<number> {
  if (words.length > 0) {
    throw new UsageError(`tidos check takes no arguments, but got "${words[0]}". Run it in the project's folder.`);
  }
  const folder = process.cwd();
  const api = await startTypeScript(folder);
  try {
    const results = [];
    const projects = await findProjects(api, folder);
    for (const project of projects) results.push(await checkProject(api, project));
    const [nested] = projects.flatMap((project) => project.nested);
    if (nested && results.every(({ files }) => files.length === 0)) {
      throw new UsageError(`There is nothing to check here. Run tidos check in a project's folder, such as ${nested}.`);
    }
    const findings = results.flatMap(({ findings }) => findings);
    console.log(formatReport(findings, folder, new Set(results.flatMap(({ files }) => files)).size));
    return findings.some(({ severity }) => severity === "error") ? 1 : 0;
  } finally {
    await api.close();
  }
}

async function checkProject(api: API, project: Project): Promise<{ files: string[]; findings: Finding[] }> {
  let translations = mayTranslate(project.folder) ? await findTranslations(project.folder) : undefined;
  const [types, early] = await Promise.all([
    checkTypes(api, overlayFor(project, translations?.catalog)),
    compileMeanwhile(project.components),
  ]);
  const compiled = types.files.map((file) => early.get(file) ?? compile(file));
  const dependencies = compiled.flatMap(({ dependencies }) => dependencies ?? []);
  if (dependencies.some((each) => each.translations.length > 0))
    translations ??= await findTranslations(project.folder);

  const catalog = translations?.catalog;
  const compileErrors = compiled.flatMap(({ errors }) => errors);
  const useErrors = dependencies.flatMap((each) => checkUses(catalog, each));
  const typeErrors = withoutRepeats(types.errors, [...compileErrors, ...useErrors], readSource);
  const typeWarnings = types.warnings.filter((warning) => {
    const file = dependencies.find(({ source }) => source.filename === warning.filename);
    return file && !readIgnores(file)(warning);
  });

  const errors = [...compileErrors, ...useErrors, ...(catalog?.errors ?? []), ...typeErrors];
  const warnings = [...compiled.flatMap(({ warnings }) => warnings), ...typeWarnings, ...(catalog?.warnings ?? [])];
  const levels = warnings.length > 0 ? await findWarningLevels(project.folder, translations) : undefined;
  return {
    files: types.files,
    findings: [
      ...errors.map((error): Finding => ({ ...error, severity: "error" })),
      ...warnings.flatMap((warning): Finding[] => {
        const severity = warningLevel(warning, project.folder, levels);
        return severity === "off" ? [] : [{ ...warning, severity }];
      }),
    ],
  };
}

/** Compiles while TypeScript works in its own process, and yields after each file so that its replies are handled. */
async function compileMeanwhile(files: string[]): Promise<Map<string, CompilerReport>> {
  const compiled = new Map<string, CompilerReport>();
  for (const file of files) {
    await setImmediate();
    compiled.set(file, compile(file));
  }
  return compiled;
}

function compile(file: string): CompilerReport {
  if (file.endsWith(".tidos")) return compileComponent(() => decodeSource(readFileSync(file), file), file);
  if (/(?<!\.d)\.[cm]?[jt]sx?$/.test(file)) return compileTemplates(readFileSync(file, "utf8"), file);
  return { errors: [], warnings: [] };
}
