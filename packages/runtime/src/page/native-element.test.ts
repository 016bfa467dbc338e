import { expect, test } from "vitest";
import { nativeElement, page, raw, view } from "../index.ts";

const script = '<script type="module" src="/greet.js"></script>';
const GreetUser = nativeElement("GreetUser", "/greet.js");

test("props become kebab-case attributes, and children go inside", () => {
  const props = { firstName: 'A "B"', userID: 7, "data-x": "y", tags: ["a"], children: [raw("<b>Hi</b>"), "<"] };
  expect(page(GreetUser, props).body).toBe(
    '<greet-user first-name="A &quot;B&quot;" user-id="7" data-x="y" tags="[&quot;a&quot;]"><b>Hi</b>&lt;</greet-user>',
  );
});

test("true and false toggle, except in aria-*", () => {
  const props = { isOpen: true, isBusy: false, ariaBusy: false, title: null };
  expect(page(GreetUser, props).body).toBe('<greet-user is-open aria-busy="false"></greet-user>');
});

test("the guards on attributes hold", () => {
  expect(() => view(GreetUser, { onclick: "go()" })).toThrow("raw()");
  expect(() => view(GreetUser, { 'a"b': 1 })).toThrow("not a valid attribute name");
});

test("the script is in the head once, and only if the element rendered", () => {
  const Other = nativeElement("other-thing", "/greet.js");
  const All = (_, current) => [GreetUser({}, current), GreetUser({}, current), Other({}, current)];
  expect(page(All).head).toBe(script);
  expect(page(() => "text").head).toBe("");
  expect(view(GreetUser)).toBe(`<greet-user></greet-user>${script}`);
});

test("the script carries the nonce of each page", () => {
  for (const nonce of ["one", "two"]) expect(page(GreetUser, {}, { nonce }).head).toContain(` nonce="${nonce}"`);
});

test.each([
  ["HTMLViewer", "html-viewer"],
  ["XButton", "x-button"],
  ["Chart3Bar", "chart3-bar"],
  ["sl-button", "sl-button"],
])("%s is <%s>", (name, tag) => {
  expect(page(nativeElement(name, "/x.js")).body).toBe(`<${tag}></${tag}>`);
});

test.each([
  ["Greeting", "MyGreeting"],
  ["counter", "MyCounter"],
  ["FontFace", "MyFontFace"],
  ["a-b onclick", "MyABOnclick"],
])("%s is refused, with the suggestion %s", (name, suggestion) => {
  expect(() => nativeElement(name, "/x.js")).toThrow(new RegExp(`hyphen.*"${suggestion}"`));
});

test("a module in place of its URL is refused", () => {
  expect(() => nativeElement("GreetUser", class {})).toThrow("?client");
});
