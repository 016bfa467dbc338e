// The mistakes that only a render can find.
import { expect, test } from "vitest";
import { render } from "./render.ts";

const header = '---\nimport { html, raw } from "tidos";\nconst Plain = () => null, text = "go()";\n---\n';

test.each([
  ["{ ({ a: 1 }) }", "plain object"],
  ["{Plain}", "function"],
  ["{Symbol()}", "symbol"],
  ["{JSON.parse(JSON.stringify({ ...raw('<b>') }))}", "plain object"],
  ["<p title={Plain}></p>", "function"],
  ["<p title={Promise.resolve(1)}></p>", "promise"],
  ["<p title={html`a`}></p>", "Html"],
  ["<p {...{ 'a b': 1 }}></p>", "not a valid attribute name"],
  ["<p ONCLICK={text}></p>", "raw()"],
  ["<p hx-on::load={text}></p>", "raw()"],
  ["<p x-on:click={text}></p>", "raw()"],
  ["<p @click={text}></p>", "raw()"],
  ["<p {...{ onclick: text }}></p>", "raw()"],
  ["<iframe srcdoc={html`a`}></iframe>", "raw()"],
  ["<{'a b'} />", "not an element name"],
  ["<{'SCRIPT'}>a</{'SCRIPT'}>", "cannot be <"],
  ["{#for a in null}{/for}", "needs an iterable"],
  ["{#for a in { b: 1 }}{/for}", "needs an iterable"],
  ["{#match [1]}{:case []}{:case { a }}{/match}", "No arm"],
  ["<Plain .. />", "no defaults"],
  ["<Plain.Missing />", "not a component"],
  ["{`${html`a`}`}", "view()"],
  ["{(html as any)(['a'])}", "plugin"],
])("%s", async (markup, message) => {
  await expect(render(header + markup)).rejects.toThrow(message);
});
