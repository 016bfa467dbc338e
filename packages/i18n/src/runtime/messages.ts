import { FluentBundle, FluentResource, type FluentVariable } from "@fluent/bundle";
import { functions } from "./functions.ts";
import type { MessageArguments } from "./types.ts";

/** The app's messages. A locale is parsed when the first of its messages is asked for. */
export class Messages {
  readonly #sources: Record<string, string>;
  readonly #isolates: (locale: string) => boolean;
  readonly #bundles = new Map<string, FluentBundle>();

  constructor(sources: Record<string, string>, isolates: (locale: string) => boolean) {
    this.#sources = sources;
    this.#isolates = isolates;
  }

  /** Formats the message in the first locale of `chain` that has a sound one. It never throws. */
  format(
    chain: readonly string[],
    key: string,
    values: MessageArguments | undefined,
    report: (error: Error) => void,
  ): string {
    const [id = "", attribute, extra] = String(key).split(".", 3);
    const variables = values && toVariables(values);
    let faulty: string | undefined;
    for (const locale of extra === undefined ? chain : []) {
      const bundle = this.#bundle(locale);
      const message = bundle.getMessage(id);
      const pattern = attribute === undefined ? message?.value : message?.attributes[attribute];
      if (pattern == null) continue;
      const errors: Error[] = [];
      const text = bundle.formatPattern(pattern, variables, errors);
      const [cause] = errors;
      if (!cause) return text;
      report(new Error(`The message "${key}" could not be formatted in ${locale}: ${cause.message}`, { cause }));
      faulty = text;
    }
    if (faulty === undefined) report(new Error(`There is no message "${String(key)}" in ${chain.join(" or ")}.`));
    return faulty ?? String(key);
  }

  #bundle(locale: string): FluentBundle {
    let bundle = this.#bundles.get(locale);
    if (!bundle) {
      bundle = new FluentBundle(locale, { functions, useIsolating: this.#isolates(locale) });
      bundle.addResource(new FluentResource(this.#sources[locale] ?? ""));
      this.#bundles.set(locale, bundle);
    }
    return bundle;
  }
}

/** Fluent knows neither booleans nor bigints. Any other value that it does not know, it reports itself. */
function toVariables(values: MessageArguments): Record<string, FluentVariable> {
  const variables: Record<string, FluentVariable> = {};
  for (const name of Object.keys(values)) {
    const value = values[name];
    if (typeof value === "bigint") variables[name] = Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
    else if (typeof value === "boolean") variables[name] = `${value}`;
    else if (value !== undefined) variables[name] = value;
  }
  return variables;
}
