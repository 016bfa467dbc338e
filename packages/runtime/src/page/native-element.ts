import { attributeList, attributes } from "../attributes/list.ts";
import { linkerOf } from "../document/linker.ts";
import { dynamicEntry } from "../document/entries.ts";
import { badElementName, notAScriptUrl } from "../errors.ts";
import { component } from "../values/component.ts";
import { expectHtml } from "../values/expect-html.ts";
import { slot } from "../values/html.ts";
import type { Component } from "./types.ts";

const elementName = /^[a-z][a-z\d._\xb7\xc0-\u1fff\u3001-\ud7ff]*-[a-z\d._\xb7\xc0-\u1fff\u3001-\ud7ff-]*$/;
const reservedName = /^(annotation-xml|color-profile|missing-glyph|font-face(-(src|uri|format|name))?)$/;

function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "-").toLowerCase();
}

/**
 * Wraps a custom element as a component. Props become kebab-case attributes, and the script goes in the head once.
 *
 * @example
 * import url from "./greet-user.ts?client";
 * export const GreetUser = nativeElement<{ firstName: string }>("GreetUser", url);
 */
export function nativeElement<Props = Record<string, unknown>>(name: string, scriptUrl: string): Component<Props> {
  const tag = kebabCase(String(name));
  if (!elementName.test(tag) || reservedName.test(tag)) throw badElementName(String(name), tag);
  if (typeof scriptUrl !== "string" || !scriptUrl) throw notAScriptUrl(scriptUrl);

  const scriptAttributes = attributeList([["type", "module"], ["src"]]);
  const elementAttributes = attributeList(["...", ["class"]]);
  const script = slot((head) =>
    dynamicEntry(
      head,
      { key: undefined, role: "module", family: undefined, effect: "other", src: scriptUrl },
      (out) => {
        out.raw("<script");
        attributes(out, "script", scriptAttributes, [scriptUrl]);
        out.raw("></script>");
      },
    ),
  );
  return component((out, props) => {
    expectHtml(out);
    out.page.addElementsToHead(`tidos:script:${scriptUrl}`, script);
    const entries = Object.entries(props).map(([prop, value]) => [kebabCase(prop), value]);
    const loaderClass = linkerOf(out)?.elementClass(out, scriptUrl);
    out.raw(`<${tag}`);
    attributes(out, tag, elementAttributes, [Object.fromEntries(entries), loaderClass]);
    out.raw(">");
    out.text((props as { children?: unknown }).children);
    out.raw(`</${tag}>`);
  }) as Component<Props>;
}
