import { expect } from "vitest";
import { type Files, load } from "../../packages/compiler/test/render.ts";
import { page } from "#runtime";
import { send } from "#runtime/node";
import { listen } from "../../packages/runtime/test/loopback.ts";
import { gate } from "../../packages/runtime/test/streams.ts";
import { eventually } from "./index.ts";
import { type Engine, type Tab, useEngine } from "./engines.ts";

export const nonceOnly = "default-src 'none'; script-src 'nonce-abc'; style-src 'nonce-abc'";

/** All that a loaded page is made of. Adjacent text counts as one node, as it does for a reader. */
export function stateOf(tab: Tab) {
  return tab.evaluate(() => {
    const shadowFlags = ["mode", "clonable", "serializable", "delegatesFocus", "slotAssignment", "referenceTarget"];
    const describe = (node: any): unknown => {
      if (node.nodeType !== Node.ELEMENT_NODE) return [node.nodeName, node.data];
      const shadow = node.shadowRoot;
      const style = getComputedStyle(node);
      let styles = 0;
      for (const name of style) {
        for (const letter of style.getPropertyValue(name)) styles = (styles * 31 + letter.charCodeAt(0)) | 0;
      }
      return {
        name: `${node.namespaceURI} ${node.localName}`,
        attributes: [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
        styles,
        value: node.localName === "select" ? node.value : undefined,
        shadow: shadow && [shadow.innerHTML, ...shadowFlags.map((name) => shadow[name])],
        template: node.content?.nodeType && node.innerHTML,
        children: [...node.childNodes].map(describe),
      };
    };
    document.normalize();
    const { log, $tidos } = window as any;
    return { title: document.title, log, $tidos, root: describe(document.documentElement) };
  });
}

interface Options {
  props?: object;
  policy?: string;
  /** The text of scripts, stylesheets and other pages, by path. A promise holds the response back. */
  served?: Record<string, string | Promise<string>>;
  /** The page to open, if not the streamed one. */
  start?: string;
}

const contentTypes = { js: "text/javascript", css: "text/css", html: "text/html" };

/** Call at the top of a test file or a suite. */
export function useStreaming(engine: Engine) {
  const open = useEngine(engine);

  /**
   * Opens a page whose props `a`, `b` and `c` are pending promises. `finish` resolves them in the given order, each to
   * its own name, checks the loaded page against the buffered one, and gives its state.
   */
  return async (files: Files, { props, policy = nonceOnly, served = {}, start = "/streamed" }: Options = {}) => {
    const Component = (await load(files)).default;
    const gates = { a: gate(), b: gate(), c: gate() };
    const make = () => {
      const all = { a: gates.a.promise, b: gates.b.promise, c: gates.c.promise, ...props };
      return page(Component, all, { nonce: "abc", onError: () => {} });
    };
    const url = await listen(async (request, response) => {
      const file = await served[request.url!];
      if (file) return void response.setHeader("content-type", contentTypes[request.url!.split(".")[1]]).end(file);
      if (!/^\/(streamed|buffered)$/.test(request.url!)) return void response.writeHead(404).end();
      if (policy) response.setHeader("content-security-policy", policy);
      await send(response, request.url === "/streamed" ? make() : await make().ready());
    });
    const tab = await open();
    await tab.visit(url + start);

    async function finish(order = "abc") {
      for (const name of order) {
        gates[name as "a"].open(name);
        await tab.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      }
      await tab.loaded();
      const streamed = await stateOf(tab);
      const problems = tab.problems.splice(0);
      await tab.visit(`${url}/buffered`);
      await tab.loaded();
      expect(streamed).toEqual(await stateOf(tab));
      expect(problems.length, problems.join("\n")).toBe(tab.problems.length);
      return streamed;
    }

    const shows = (text: string) => eventually(() => tab.evaluate(() => document.body.textContent)).toContain(text);
    const styleOf = (selector: string, name: string) =>
      tab.evaluate(
        ([selector, name]) => getComputedStyle(document.querySelector(selector)).getPropertyValue(name),
        [selector, name],
      );
    return { tab, gates, finish, shows, styleOf };
  };
}
