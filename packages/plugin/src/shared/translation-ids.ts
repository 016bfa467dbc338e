import { dirname } from "node:path";
import { runtimeFiles } from "#i18n";
import { isWithin } from "./paths.ts";

/** What compiled components import. */
export const messagesImport = "virtual:tidos/i18n";
export const messagesId = `\0${messagesImport}`;

export const publicImport = "tidos/i18n";
export const publicId = `\0${publicImport}`;

export const fluentImport = "@fluent/bundle";

/** Whether a module is part of the code that formats messages on the server. */
export function isRuntimeFile(id: string): boolean {
  const { entry, fluent } = runtimeFiles();
  return isWithin(dirname(entry), id) || isWithin(dirname(fluent), id);
}
