// Prints the interfaces behind `HTMLAttributes`.
import {
  type Attribute,
  type Attributes,
  ariaAttributes,
  globalAttributes,
  htmlElements,
  mathElements,
  svgAttributes,
  svgElements,
} from "./spec.ts";

const typeNames: Record<Exclude<Attribute["type"], "keyword">, string> = {
  text: "TextValue",
  number: "NumberValue",
  boolean: "BooleanValue",
  url: "UrlValue",
  date: "DateValue",
  handler: "HandlerValue",
  markup: "MarkupValue",
  style: "StyleValue",
  class: "ClassValue",
  any: "AttributeValue",
};

/** These are present or absent for a boolean. Any other attribute prints one as a word. */
const toggles = ["hidden", "download", "popover", "capture", "crossorigin"];

function printType(name: string, { type, keywords }: Attribute): string {
  const spellings = name.endsWith("method") ? [...keywords, ...keywords.map((word) => word.toUpperCase())] : keywords;
  const members = spellings.map((word) => JSON.stringify(word));
  if (keywords.includes("true") || toggles.includes(name)) members.push("boolean");
  if (type === "keyword") members.push("Absent");
  else if (members.some((member) => member !== "boolean"))
    members.push(type === "number" ? "number | AnyText" : "AnyText");
  else members.push(typeNames[type]);
  return members.join(" | ");
}

const printKey = (name: string): string => (/^\w+$/.test(name) ? name : JSON.stringify(name));

function printMembers(attributes: Attributes): string[] {
  return Object.entries(attributes).map(([name, attribute]) => `${printKey(name)}?: ${printType(name, attribute)}`);
}

function printInterface(name: string, members: string[]): string {
  return `export interface ${name} {\n${members.map((member) => `  ${member};\n`).join("")}}\n`;
}

function printElements(elements: Record<string, Attributes>): string[] {
  return Object.entries(elements).map(([name, attributes]) => {
    const members = printMembers(attributes).join("; ");
    return `${printKey(name)}: ${members ? `{ ${members} }` : "{}"}`;
  });
}

export function printTypes(): string {
  const imports = ["Absent", "AnyText", ...Object.values(typeNames)].sort().join(", ");
  return [
    `import type { ${imports} } from "./attribute-values.ts";\n`,
    printInterface("GlobalAttributes", printMembers({ ...globalAttributes, ...ariaAttributes })),
    printInterface("SvgAttributes", printMembers(svgAttributes)),
    printInterface("HtmlElements", printElements(htmlElements)),
    printInterface("SvgElements", printElements(svgElements)),
    `export type MathElement = ${mathElements
      .filter((name) => !(name in htmlElements))
      .map((name) => JSON.stringify(name))
      .join(" | ")};\n`,
  ].join("\n");
}
