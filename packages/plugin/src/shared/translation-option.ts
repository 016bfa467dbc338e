const types: Record<string, string> = { dir: "string", defaultLocale: "string", isolate: "boolean" };

export function checkTranslationOptions(options: unknown): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError('The option "i18n" of tidos() must be an object. For the defaults, write i18n: {}.');
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      throw new TypeError(`tidos() has no option "i18n.${name}". It has ${Object.keys(types).join(", ")} there.`);
    }
    if (value !== undefined && typeof value !== types[name]) {
      throw new TypeError(`The option "i18n.${name}" of tidos() must be a ${types[name]}.`);
    }
  }
}
