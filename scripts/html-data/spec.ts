// Reads @markuplint/html-spec into the little that the types and the warnings need.
import { createRequire } from "node:module";
import { extraElements, extraGlobalAria, extraGlobals, overrides, replacements } from "./supplement.ts";

export interface Attribute {
  /** `keyword` takes only its `keywords`. For any other type they are suggestions. */
  type: "keyword" | "text" | "number" | "boolean" | "url" | "date" | "handler" | "markup" | "style" | "class" | "any";
  /** `""` says that the attribute may be bare. */
  keywords: string[];
}

export type Attributes = Record<string, Attribute>;

type SpecType = string | SpecType[] | { enum?: string[]; token?: SpecType; type?: SpecType } | undefined;
type SpecAttributes = Record<string, { type?: SpecType }>;

export interface SpecAria {
  implicitRole?: string | false;
  permittedRoles?: boolean | (string | { name: string })[] | object;
  conditions?: Record<string, SpecAria>;
  namingProhibited?: boolean;
}

export interface SpecRole {
  name: string;
  isAbstract?: boolean;
  ownedProperties: { name: string }[];
  prohibitedProperties?: string[];
  requiredContextRole?: string[];
  accessibleNameFromContent?: boolean;
}

interface SpecElement {
  name: string;
  obsolete?: unknown;
  aria: SpecAria;
  attributes: SpecAttributes;
  globalAttrs: Record<string, boolean | string[]>;
}

interface Spec {
  specs: SpecElement[];
  def: {
    "#globalAttrs": Record<string, SpecAttributes>;
    "#aria": Record<
      "1.3",
      Record<"roles" | "graphicsRoles" | "dpubRoles", SpecRole[]> & {
        props: { name: string; value: string; enum: string[]; isGlobal?: boolean }[];
      }
    >;
  };
}

const spec: Spec = createRequire(import.meta.url)("@markuplint/html-spec");
const groups = spec.def["#globalAttrs"];
const aria = spec.def["#aria"]["1.3"];

export const roles: SpecRole[] = [...aria.roles, ...aria.graphicsRoles, ...aria.dpubRoles].filter(
  ({ isAbstract }) => !isAbstract,
);
export const globalAriaNames: string[] = [
  ...aria.props.filter(({ isGlobal }) => isGlobal).map(({ name }) => name),
  ...Object.keys(extraGlobalAria),
];
export const ariaNamesOf = (type: "integer" | "number"): string[] =>
  aria.props.filter(({ value }) => value === type).map(({ name }) => name);
export const specElements: SpecElement[] = spec.specs;

function keywordsOf(type: SpecType): string[] {
  if (Array.isArray(type)) return [...new Set(type.flatMap(keywordsOf))];
  return typeof type === "object" ? (type.enum ?? keywordsOf(type.token ?? type.type)) : [];
}

function typeOf(name: string, type: SpecType, isSvg: boolean): Attribute["type"] {
  if (name.startsWith("on")) return "handler";
  if (type === "Boolean") return "boolean";
  if (typeof type === "object" && "enum" in type) return "keyword";
  if (typeof type === "string" && type.endsWith("URL") && !name.startsWith("xmlns")) return "url";
  const isNumeric = /"(integer|float|Int|Uint|Number|TabIndex)"/.test(JSON.stringify(type ?? ""));
  return isSvg || isNumeric || ["value", "width", "height"].includes(name) ? "number" : "text";
}

function read(attributes: SpecAttributes, isSvg: boolean): Attributes {
  const entries = Object.entries(attributes).map(([name, { type }]): [string, Attribute] => {
    // The keywords of a value depend on the element's other attributes.
    const keywords = name === "value" ? [] : keywordsOf(type);
    return [name, replacements[name] ?? { type: typeOf(name, type, isSvg), keywords }];
  });
  return Object.fromEntries(entries);
}

function readAria({ value, enum: keywords, name }: (typeof aria.props)[number]): Attribute {
  if (value === "token") return { type: "keyword", keywords };
  if (value === "token list") return { type: "text", keywords: keywords.filter((keyword) => !keyword.includes(" ")) };
  // Whether `aria-checked` may be "mixed" depends on the role.
  if (value === "tristate" || name === "aria-checked")
    return { type: "keyword", keywords: ["true", "false", "mixed", "undefined"] };
  if (value.startsWith("true/")) return { type: "keyword", keywords: value.split("/") };
  return { type: value === "integer" || value === "number" ? "number" : "text", keywords: [] };
}

export const ariaAttributes: Attributes = {
  ...Object.fromEntries(aria.props.map((prop) => [prop.name, readAria(prop)])),
  ...extraGlobalAria,
};

export const globalAttributes: Attributes = {
  ...read({ ...groups["#HTMLGlobalAttrs"], ...groups["#GlobalEventAttrs"] }, false),
  ...extraGlobals,
  role: { type: "text", keywords: roles.map(({ name }) => name) },
};

/** An element's attributes, without those in `shared`. */
function attributesOf({ name, attributes, globalAttrs }: SpecElement, shared: Attributes): Attributes {
  const merged: SpecAttributes = {};
  for (const [group, names] of Object.entries(globalAttrs)) {
    const members = groups[group] ?? {};
    for (const key of Array.isArray(names) ? names : Object.keys(members)) merged[key] = members[key] ?? {};
  }
  for (const [key, own] of Object.entries(attributes)) merged[key] = { ...merged[key], ...own };
  const all = Object.entries({ ...read(merged, name.startsWith("svg:")), ...overrides[name] });
  const isOwn = ([key]: [string, Attribute]): boolean => !(key in shared) && !key.includes("*");
  return Object.fromEntries(all.filter(isOwn).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** What a `<g>` takes: mostly presentation attributes, which any SVG element may have. */
export const svgAttributes: Attributes = attributesOf(
  spec.specs.find(({ name }) => name === "svg:g")!,
  globalAttributes,
);

function elementsWith(prefix: string, shared: Attributes): Record<string, Attributes> {
  const elements = spec.specs.filter(({ name }) => (prefix ? name.startsWith(prefix) : !name.includes(":")));
  return Object.fromEntries(
    elements.map((element) => [element.name.slice(prefix.length), attributesOf(element, shared)]),
  );
}

export const htmlElements: Record<string, Attributes> = {
  ...elementsWith("", globalAttributes),
  ...Object.fromEntries(extraElements.map((name) => [name, {}])),
};
export const svgElements: Record<string, Attributes> = elementsWith("svg:", { ...globalAttributes, ...svgAttributes });
export const mathElements: string[] = Object.keys(elementsWith("mml:", {}));
