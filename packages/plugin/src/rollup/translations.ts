import { isAbsolute } from "node:path";
import type { ExternalOption, Plugin } from "rollup";
import { fluentImport, isRuntimeFile, messagesImport, publicImport } from "../shared/translation-ids.ts";

/** Keeps translation in the bundle, where a wide `external` such as `/^tidos/` would leave it to fail at run time. */
export function keepTranslationsBundled(): Plugin {
  return {
    name: "tidos:i18n-bundled",
    options(options) {
      const { external } = options;
      if (!external) return null;
      return {
        ...options,
        external: (id, importer, isResolved) => !isOwn(id, importer) && matches(external, id, importer, isResolved),
      };
    },
  };
}

function isOwn(id: string, importer: string | undefined): boolean {
  if (id === publicImport || id === messagesImport) return true;
  if (isAbsolute(id)) return isRuntimeFile(id);
  return id === fluentImport && importer !== undefined && isRuntimeFile(importer);
}

function matches(external: ExternalOption, id: string, importer: string | undefined, isResolved: boolean): boolean {
  if (typeof external === "function") return Boolean(external(id, importer, isResolved));
  if (typeof external === "boolean") return external;
  return [external].flat().some((pattern) => (pattern instanceof RegExp ? pattern.test(id) : pattern === id));
}
