import { catalogue, closestName, type Definition } from "#compiler";
import { translationDiagnostics } from "#i18n";
import * as pluginDiagnostics from "./diagnostics.ts";

/** A misspelt code would silence nothing, and raise no error either. */
export function checkWarningOption(levels: unknown): void {
  if (levels === undefined) return;
  if (typeof levels !== "object" || levels === null || Array.isArray(levels)) {
    throw new TypeError('The option "warnings" must be an object, such as { "missing-alt": "error" }.');
  }
  const all: Definition[] = [
    ...catalogue,
    ...Object.values(translationDiagnostics),
    ...Object.values(pluginDiagnostics),
  ];
  const codes = all.filter(({ severity }) => severity === "warning").map(({ code }) => code);
  for (const [code, level] of Object.entries(levels)) {
    if (!codes.includes(code)) {
      const meant = closestName(code, codes);
      const isError = all.some((definition) => definition.code === code);
      const hint = isError ? " It is an error, and stays one." : meant ? ` Did you mean "${meant}"?` : "";
      throw new TypeError(`The option "warnings" names "${code}", which is not the code of a warning.${hint}`);
    }
    if (level !== undefined && level !== "off" && level !== "error") {
      throw new TypeError(
        `In the option "warnings", "${code}" must be "off" or "error", not ${JSON.stringify(level)}.`,
      );
    }
  }
}
