// What the merge of several heads needs to know of an entry. The compiler works it out where the attributes are literal.

export type EntryRole =
  | "base"
  | "import map"
  /** A module script, or a preload of one. */
  | "module"
  /** Any other element that may hold a URL. */
  | "resource"
  /** An Open Graph property that others describe, such as `og:image`. */
  | "structure"
  /** One that describes the structure before it, such as `og:image:width`. */
  | "detail"
  /** `og:image:url`, which is a detail beside an `og:image`, and otherwise another name for it. */
  | "alias"
  /** A comment that guards the entries around it, as `<!--[if IE]>` does. */
  | "condition"
  | "other";

export interface EntryTraits {
  /** Entries with the same key compete. Without one, the markup is the key. */
  readonly key: string | undefined;
  readonly role: EntryRole;
  /** For a structure and its details, the name of the structure. */
  readonly family: string | undefined;
  /**
   * Set on a link, style or script, which late content may need at once. A stream sends a copy of a `stylesheet` ahead,
   * so a link with an event handler, which would run twice, does not count as one.
   */
  readonly effect?: "stylesheet" | "other" | undefined;
  /** The URL of a module that the build has bundled. */
  readonly src?: string | undefined;
}

/** Whether an entry's place, or its fate in the merge, depends on entries that have other keys. */
export function dependsOnOthers(role: EntryRole): boolean {
  return role === "base" || role === "import map" || role === "detail" || role === "alias" || role === "condition";
}

/** Gives the text of an attribute as a browser reads it, or `undefined` if it is absent. */
export type AttributeReader = (name: string) => string | undefined;

/** The structured properties of Open Graph and of X's cards. */
const structured = /^(og:(?:image|video|audio)|music:(?:song|album)|video:actor|twitter:(?:image|player))(:.+)?$/;

function describeMeta(read: AttributeReader): EntryTraits {
  if (read("charset") !== undefined) return { key: "charset", role: "other", family: undefined };
  const ownKey = keyAttribute(read);
  const attribute = ["name", "property", "http-equiv"].find((name) => read(name) !== undefined);
  if (!attribute) return { key: ownKey, role: "other", family: undefined };
  const name = read(attribute)!.toLowerCase();
  const [, family, detail] = structured.exec(name) ?? [];
  const key = ownKey ?? `${attribute} ${name}"${read("media") ?? ""}`;
  if (!family) return { key, role: name === "refresh" ? "resource" : "other", family };
  if (!detail) return { key, role: "structure", family };
  return { key, role: ownKey ? "other" : detail === ":url" ? "alias" : "detail", family };
}

function keyAttribute(read: AttributeReader): string | undefined {
  const text = read("key");
  return text === undefined ? undefined : `key ${text}`;
}

/** `tag` is in lower case. */
export function describeEntry(tag: string, read: AttributeReader): EntryTraits {
  if (tag === "meta") return describeMeta(read);
  let key: string | undefined;
  let role: EntryRole = "resource";
  let effect: EntryTraits["effect"] = /^(link|style|script)$/.test(tag) ? "other" : undefined;
  if (tag === "title" || tag === "base") {
    key = tag;
    role = tag === "base" ? tag : "other";
  } else if (tag === "link") {
    const relations = read("rel")?.toLowerCase().split(/\s+/) ?? [];
    if (relations.includes("canonical")) key = "canonical";
    if (relations.includes("modulepreload")) role = "module";
    if (relations.includes("stylesheet") && (read("onload") ?? read("onerror")) === undefined) effect = "stylesheet";
  } else if (tag === "script") {
    const type = read("type")?.trim().toLowerCase();
    if (type === "module") role = type;
    if (type === "importmap") role = "import map";
  }
  return { key: keyAttribute(read) ?? key, role, family: undefined, effect };
}

/** A comment has a key, so that equal comments in one head all stay. */
export function describeComment(markup: string): EntryTraits {
  return { key: `!${markup}`, role: /\[(end)?if/.test(markup) ? "condition" : "other", family: undefined };
}
