import type { Page as Tab } from "playwright-core";
import { expect } from "vitest";
import { type Files, load } from "../../packages/compiler/test/render.ts";
import { page } from "#runtime";
import { send } from "#runtime/node";
import { listen } from "../../packages/runtime/test/loopback.ts";
import { gate } from "../../packages/runtime/test/streams.ts";
import { eventually, useBrowser } from "./index.ts";

export const nonceOnly = "default-src 'none'; script-src 'nonce-abc'; style-src 'nonce-abc'";

/** All that a loaded page is made of. Adjacent text counts as one node, as it does for a reader. */
export function stateOf(tab: Tab) {
  return tab.evaluate(() => {
    const describe = (node: any): unknown => {
      if (node.nodeType !== Node.ELEMENT_NODE) return [node.nodeName, node.data];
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
        shadow: node.shadowRoot?.innerHTML,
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
  /** The sources of scripts, by path. */
  scripts?: Record<string, string>;
}

/** Call at the top of a test file. */
export function useStreaming() {
  const open = useBrowser();

  /**
   * Opens a page whose props `a`, `b` and `c` are pending promises. `finish` resolves them in the given order, each to
   * its own name, checks the loaded page against the buffered one, and gives its state.
   */
  return async (files: Files, { props, policy = nonceOnly, scripts = {} }: Options = {}) => {
    const Component = (await load(files)).default;
    const gates = { a: gate(), b: gate(), c: gate() };
    const make = () => {
      const all = { a: gates.a.promise, b: gates.b.promise, c: gates.c.promise, ...props };
      return page(Component, all, { nonce: "abc", onError: () => {} });
    };
    const url = await listen(async (request, response) => {
      const script = scripts[request.url!];
      if (script) return void response.setHeader("content-type", "text/javascript").end(script);
      if (!/^\/(streamed|buffered)$/.test(request.url!)) return void response.writeHead(404).end();
      response.setHeader("content-security-policy", policy);
      await send(response, request.url === "/streamed" ? make() : await make().ready());
    });
    const tab = await open("about:blank");
    await tab.goto(`${url}/streamed`, { waitUntil: "commit" });
    await tab.waitForSelector("body", { state: "attached" });

    async function finish(order = "abc") {
      for (const name of order) {
        gates[name as "a"].open(name);
        await tab.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      }
      await tab.waitForLoadState("load");
      const streamed = await stateOf(tab);
      const problems = tab.problems.splice(0);
      await tab.goto(`${url}/buffered`);
      expect(streamed).toEqual(await stateOf(tab));
      expect(problems.length, problems.join("\n")).toBe(tab.problems.length);
      return streamed;
    }

    const shows = (text: string) => eventually(() => tab.evaluate(() => document.body.textContent)).toContain(text);
    return { tab, gates, finish, shows };
  };
}
