import { FluentBundle, type FluentFunction, FluentResource, type FluentVariable } from "@fluent/bundle";
import { functions } from "./functions.ts";
import type { Fallback } from "./matcher.ts";
import { inRegion } from "./regional.ts";
import type { MessageArguments } from "./types.ts";

/** The app's messages. A locale is parsed when the first of its messages is asked for. */
export class Messages {
  readonly #sources: Record<string, string>;
  readonly #isolates: (locale: string) => boolean;
  readonly #bundles = new Map<string, FluentBundle>();
  readonly #functions: Record<string, FluentFunction> = {};
  /** The region of the message being formatted. Fluent passes its functions nothing but their arguments. */
  #region: string | undefined;

  constructor(sources: Record<string, string>, isolates: (locale: string) => boolean) {
    this.#sources = sources;
    this.#isolates = isolates;
    for (const [name, call] of Object.entries(functions)) {
      this.#functions[name] = (positional, named) => inRegion(call(positional, named), this.#region);
    }
  }

  /** Formats the message in the first locale of `chain` that has a sound one. It never throws. */
  format(
    chain: readonly Fallback[],
    key: string,
    values: MessageArguments | undefined,
    report: (error: Error) => void,
  ): string {
    const [id = "", attribute, extra] = String(key).split(".", 3);
    let faulty: string | undefined;
    for (const { locale, region } of extra === undefined ? chain : []) {
      const bundle = this.#bundle(locale);
      const message = bundle.getMessage(id);
      const pattern = attribute === undefined ? message?.value : message?.attributes[attribute];
      if (pattern == null) continue;
      const errors: Error[] = [];
      const variables = values && toVariables(values, region);
      this.#region = region;
      const text = bundle.formatPattern(pattern, variables, errors);
      const [cause] = errors;
      if (!cause) return text;
      report(new Error(`The message "${key}" could not be formatted in ${locale}: ${cause.message}`, { cause }));
      faulty = text;
    }
    if (faulty !== undefined) return faulty;
    report(new Error(`There is no message "${String(key)}" in ${chain.map(({ locale }) => locale).join(" or ")}.`));
    return String(key);
  }

  #bundle(locale: string): FluentBundle {
    let bundle = this.#bundles.get(locale);
    if (!bundle) {
      bundle = new FluentBundle(locale, { functions: this.#functions, useIsolating: this.#isolates(locale) });
      bundle.addResource(new FluentResource(this.#sources[locale] ?? ""));
      this.#bundles.set(locale, bundle);
    }
    return bundle;
  }
}

/** Fluent knows neither booleans nor bigints. Any other value that it does not know, it reports itself. */
function toVariables(values: MessageArguments, region: string | undefined): Record<string, FluentVariable> {
  const variables: Record<string, FluentVariable> = {};
  for (const name of Object.keys(values)) {
    const value = values[name];
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value)))
      variables[name] = inRegion(Number(value), region);
    else if (typeof value === "bigint" || typeof value === "boolean") variables[name] = `${value}`;
    else if (value !== undefined) variables[name] = inRegion(value, region);
  }
  return variables;
}
