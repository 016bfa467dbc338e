// Prints the compiler's tables. They are strings, which cost nothing until a lookup splits one.
import {
  type Attributes,
  ariaAttributes,
  ariaNamesOf,
  globalAriaNames,
  globalAttributes,
  htmlElements,
  mathElements,
  roles,
  type SpecAria,
  specElements,
  svgAttributes,
  svgElements,
} from "./spec.ts";
import { integerAttributes } from "./supplement.ts";

const synonyms = [
  ["none", "presentation"],
  ["img", "image"],
];

const unique = (words: string[]): string => [...new Set(words)].join(" ");

function printAttributes(attributes: Attributes): string {
  const entries = Object.entries(attributes).map(([name, { keywords }]) => {
    // Roles have a table of their own.
    const words = name === "role" ? "" : keywords.filter(Boolean).join("|");
    return words ? `${name}=${words}` : name;
  });
  return entries.join(" ");
}

function printList(comment: string, name: string, list: string): string {
  return `/** ${comment} */\nexport const ${name}: string = ${JSON.stringify(list)};\n`;
}

function printTable(comment: string, name: string, rows: [key: string, list: string][]): string {
  const lines = rows.map(([key, list]) => `  [${JSON.stringify(key)}, ${JSON.stringify(list)}],\n`);
  return `/** ${comment} */\nexport const ${name}: ReadonlyMap<string, string> = new Map([\n${lines.join("")}]);\n`;
}

function elementRows(elements: Record<string, Attributes>): [string, string][] {
  return Object.entries(elements).map(([name, attributes]) => [name, printAttributes(attributes)]);
}

/**
 * Each HTML element with the cases that ARIA in HTML has for it. Most depend on the element's surroundings, which one
 * file cannot know, so any of them may apply. Those that depend on `href` or an input's `type` get an entry each.
 */
function ariaCases(): [string, SpecAria[]][] {
  const elements = specElements.filter(({ name, obsolete }) => !name.includes(":") && !obsolete);
  return elements.flatMap(({ name, aria }): [string, SpecAria[]][] => {
    const conditions = Object.entries(aria.conditions ?? {}).map(([selector, rules]) => ({
      selector,
      rules: { ...aria, ...rules },
    }));
    const all = [aria, ...conditions.map(({ rules }) => rules)];
    if (name === "a")
      return [
        ["a", all],
        ["a href", [aria]],
      ];
    if (name !== "input") return [[name, all]];
    return htmlElements.input!.type!.keywords.map((type) => {
      const matching = conditions.filter(({ selector }) => selector.includes(`[type='${type}' i]`));
      return [`input ${type}`, [...(type === "text" ? [aria] : []), ...matching.map(({ rules }) => rules)]];
    });
  });
}

const implicitRoles = (cases: SpecAria[]): string[] => cases.flatMap(({ implicitRole }) => implicitRole || []);

function permittedRoles(cases: SpecAria[]): string[] | undefined {
  if (cases.some(({ permittedRoles }) => permittedRoles === true)) return undefined;
  const listed = cases.flatMap(({ permittedRoles }) => (Array.isArray(permittedRoles) ? permittedRoles : []));
  const all = [...implicitRoles(cases), ...listed.map((role) => (typeof role === "string" ? role : role.name))];
  return [...all, ...synonyms.filter((pair) => pair.some((role) => all.includes(role))).flat()];
}

function ariaTables(): string[] {
  const cases = ariaCases();
  const roleNames = (test: (role: (typeof roles)[number]) => unknown): string =>
    unique(roles.filter(test).map(({ name }) => name));
  return [
    printList("The states and properties of ARIA.", "ariaAttributes", printAttributes(ariaAttributes)),
    printList("Those that any role supports.", "globalAriaAttributes", unique(globalAriaNames)),
    printTable(
      "Each role, with the other states and properties that it supports, less their `aria-`.",
      "roles",
      roles.map(({ name, ownedProperties }) => {
        const own = ownedProperties.map(({ name }) => name).filter((name) => !globalAriaNames.includes(name));
        return [name, unique(own.map((name) => name.slice("aria-".length)))];
      }),
    ),
    printList(
      "The roles that cannot have a name.",
      "unnamedRoles",
      roleNames(({ prohibitedProperties }) => prohibitedProperties?.includes("aria-label")),
    ),
    printList(
      "The roles that take their name from their content.",
      "rolesNamedByContent",
      roleNames(({ accessibleNameFromContent }) => accessibleNameFromContent),
    ),
    printTable(
      "The roles that need a parent of a certain role.",
      "parentRoles",
      roles
        .filter(({ requiredContextRole }) => requiredContextRole?.length)
        .map(({ name, requiredContextRole }) => [
          name,
          unique(requiredContextRole!.flatMap((path) => path.split(" > "))),
        ]),
    ),
    printTable(
      "The roles that an element may have without a `role`. `a href` and `input radio` are special cases of theirs.",
      "implicitRoles",
      cases
        .filter(([, rules]) => implicitRoles(rules).length)
        .map(([key, rules]) => [key, unique(implicitRoles(rules))]),
    ),
    printTable(
      "The roles that an element may be given. One that is not listed takes any.",
      "permittedRoles",
      cases.filter(([, rules]) => permittedRoles(rules)).map(([key, rules]) => [key, unique(permittedRoles(rules)!)]),
    ),
  ];
}

export function printTables(): string {
  return [
    "// A list is separated by spaces. An attribute with keywords is written `dir=ltr|rtl|auto`.\n",
    printList("The attributes of every element.", "globalAttributes", printAttributes(globalAttributes)),
    printList("The further attributes of every SVG element.", "svgAttributes", printAttributes(svgAttributes)),
    printTable("Each HTML element, with its own attributes.", "htmlElements", elementRows(htmlElements)),
    printTable("Each SVG element, with its own attributes.", "svgElements", elementRows(svgElements)),
    printList("The elements of MathML.", "mathElements", unique(mathElements)),
    printList(
      "The attributes that take only an integer.",
      "integerAttributes",
      unique([...integerAttributes, ...ariaNamesOf("integer")]),
    ),
    printList("Those that take any number.", "numberAttributes", unique(ariaNamesOf("number"))),
    ...ariaTables(),
  ].join("\n");
}
