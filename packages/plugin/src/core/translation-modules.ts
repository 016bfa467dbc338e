import { sep } from "node:path";
import type { Plugin, PluginContext } from "rollup";
import { CompileError } from "#compiler";
import { isFluentFile, runtimeFiles, type Settings, translationDiagnostics } from "#i18n";
import { reportErrors } from "./report-errors.ts";
import type { PluginState } from "./state.ts";
import { atImport, messageWithCode, warn } from "../shared/report.ts";
import {
  fluentImport,
  isRuntimeFile,
  messagesId,
  messagesImport,
  publicId,
  publicImport,
} from "../shared/translation-ids.ts";

/** Provides two virtual modules: the one that holds the messages, and `tidos/i18n`. */
export function translationModules(state: PluginState): Plugin {
  return {
    name: "tidos:i18n",

    buildStart() {
      const { translations } = state;
      translations.invalidate();
      if (translations.directory) this.addWatchFile(translations.directory);
    },

    watchChange(file) {
      if (isFluentFile(file)) state.translations.invalidate();
    },

    resolveId: {
      order: "pre",
      filter: { id: [/^(?:virtual:)?tidos\/i18n$/, /^@fluent\/bundle$/] },
      handler(id, importer) {
        if (id === fluentImport) return importer && isRuntimeFile(importer) ? runtimeFiles().fluent : null;
        if (state.options.i18n) return id === publicImport ? publicId : messagesId;
        return reportErrors(state, this, importer ?? id, () => refuseImport(id, importer));
      },
    },

    load: {
      filter: { id: /^\0(?:virtual:)?tidos\/i18n$/ },
      handler(id) {
        if (id === publicId) return `export { locales, negotiate, translate } from "${messagesImport}";\n`;
        return reportErrors(state, this, id, () => ({
          code: messagesModule(state, this),
          map: { mappings: "" },
          // It sets the default language, also where the config says that no module has side effects, as nitro's does.
          moduleSideEffects: true,
        }));
      },
    },
  };
}

function refuseImport(id: string, importer: string | undefined): never {
  const problem = translationDiagnostics.translationOff(`"${id}"`);
  const diagnostic = atImport(problem, id, importer);
  throw diagnostic ? new CompileError(diagnostic) : new Error(messageWithCode(problem));
}

function messagesModule(state: PluginState, context: PluginContext): string {
  const { translations, options } = state;
  const { files, errors, warnings, defaultLocale, locales } = translations.catalog!;
  for (const file of files) context.addWatchFile(file);
  for (const warning of warnings) warn(state, context, warning);
  if (errors[0]) throw new CompileError(errors[0]);

  const sources = Object.fromEntries([...locales].map(([name, { text }]) => [name, text]));
  const settings: Settings = { defaultLocale, isolate: options.i18n?.isolate, base: translations.base, sources };
  return `import { isRightToLeft, reportError, setDefaultLanguage } from "tidos/internal";
import { createTranslations } from ${JSON.stringify(runtimeFiles().entry.replaceAll(sep, "/"))};

setDefaultLanguage(${JSON.stringify(defaultLocale)});

const settings = ${JSON.stringify(settings, null, 2)};

export const { locales, negotiate, translate, translator } = createTranslations(settings, { isRightToLeft, reportError });
`;
}
