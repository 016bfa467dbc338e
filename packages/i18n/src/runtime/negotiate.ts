import { chooseLocale } from "./accept-language.ts";
import type { Matcher } from "./matcher.ts";
import type { Negotiable, NodeRequest } from "./types.ts";

/** Picks a locale for a request, an `Accept-Language` value or a tag. */
export function negotiate(matcher: Matcher, base: string, input: Negotiable): string {
  const locale =
    typeof input === "string"
      ? chooseLocale(matcher, input)
      : input && (fromPath(matcher, base, pathOf(input)) ?? chooseLocale(matcher, acceptLanguageOf(input)));
  return locale || matcher.defaultLocale;
}

function pathOf(request: Request | NodeRequest): string {
  // Inside a mounted router, Express has cut the mount path off `url`.
  const target = (request as NodeRequest).originalUrl ?? request.url;
  if (typeof target !== "string") return "/";
  // Node's `url` is only a path. Resolved against a base, "//de" would name a host.
  const url = target.startsWith("/") ? `http://localhost${target}` : target;
  return URL.canParse(url) ? new URL(url).pathname : "/";
}

function acceptLanguageOf({ headers }: Request | NodeRequest): string {
  const name = "accept-language";
  // Not `instanceof`: a server may bring a `Headers` class of its own.
  const value = typeof headers?.get === "function" ? headers.get(name) : (headers as NodeRequest["headers"])?.[name];
  return String(value ?? "");
}

function fromPath(matcher: Matcher, base: string, path: string): string | undefined {
  const [segment = ""] = path.slice(path.startsWith(base) ? base.length : 1).split("/", 1);
  const match = matcher.match(segment);
  const locale = match?.candidates[0];
  if (!locale) return undefined;
  // Many ordinary paths are well-formed tags: "/spa" is an alias of Spanish, "/it-services" a variant of Italian, and
  // "/de-luxe" German in an unknown script.
  const { wanted } = match;
  if (wanted.name.toLowerCase() !== segment.toLowerCase().replaceAll("_", "-")) return undefined;
  const isPlain = !wanted.hasVariant && wanted.script === locale.script;
  return isPlain || wanted.name === locale.name ? locale.name : undefined;
}
