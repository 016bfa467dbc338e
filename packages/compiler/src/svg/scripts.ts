import { holdsCode } from "#runtime/facts";
import { scriptInSvg } from "../diagnostics/svg.ts";
import type { SourceFile } from "../source-file.ts";
import type { XmlAttribute, XmlElement } from "./xml.ts";

const urlAttribute = /^(href|src|data|(form)?action|from|to|by|values)$/;

/** Fails on anything that a browser would run, in any namespace and any case, since HTML heeds neither. */
export function refuseScripts(source: SourceFile, element: XmlElement): void {
  const tag = localName(element.name).toLowerCase();
  // <handler> is SVG Tiny's form of a script.
  if (tag === "script" || tag === "handler") source.fail(scriptInSvg(`a <${element.name}>`), element.start);
  for (const attribute of element.attributes) {
    const found = codeIn(attribute);
    if (found) source.fail(scriptInSvg(found), attribute);
  }
  for (const child of element.children) if (child.type === "element") refuseScripts(source, child);
}

function codeIn({ name, value }: XmlAttribute): string | undefined {
  const lower = name.toLowerCase();
  if (holdsCode(lower)) return `the attribute ${name}`;
  if (lower === "attributename" && holdsCode(value.trim().toLowerCase())) return `an animation of ${value}`;
  if (!urlAttribute.test(localName(lower))) return undefined;
  // A browser skips spaces and control characters in and before a scheme.
  const urls = lower === "values" ? value.split(";") : [value];
  return urls.some((url) => /^javascript:/i.test(url.replace(/[\0- ]/g, ""))) ? "a javascript: URL" : undefined;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
