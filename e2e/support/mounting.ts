// A component's own script under real libraries in a real browser, against the app in `apps/mounting`.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { App } from "./app.ts";
import { eventually, fetchText, styleOf, type useBrowser } from "./index.ts";
import { libraryFiles } from "./swaps.ts";

type Open = ReturnType<typeof useBrowser>;
type Tab = Awaited<ReturnType<Open>>;

export function withStyles(app: App, styles: string) {
  return app.edit("vite.config.js", '"inline"', JSON.stringify(styles)).write(libraryFiles());
}

/** Expects just these entries since the last call: `+id` for a call of the function, and `-id` for its signal. */
export async function expectLog(tab: Page, expected: string) {
  const entries = expected.split(" ").filter(Boolean).sort();
  await eventually(() => tab.evaluate("[...(window.log ?? [])].sort()")).toEqual(entries);
  await tab.evaluate(`window.log?.splice(0, ${entries.length})`);
}

/** Runs in the browser. */
async function swapIn([library, kind, ids]: string[]) {
  const { htmx, Turbo } = window as any;
  const url = `/parts/${library}/${ids}`;
  if (htmx) {
    const morph = library === "htmx2" ? "morph:innerHTML" : "innerMorph";
    const swap = { append: "beforeend", replace: "innerHTML", morph }[kind];
    return void (await htmx.ajax("GET", url, { source: "#list", target: "#list", swap }));
  }
  const markup = await (await fetch(url)).text();
  if (Turbo) {
    const action = { append: 'action="append"', replace: 'action="update"', morph: 'action="update" method="morph"' }[
      kind
    ];
    return Turbo.renderStreamMessage(
      `<turbo-stream ${action} target="list"><template>${markup}</template></turbo-stream>`,
    );
  }
  // Unlike `innerHTML`, this runs the tags that follow a fragment with inline styles.
  const fragment = new Range().createContextualFragment(markup);
  document.querySelector("#list")![kind === "append" ? "append" : "replaceChildren"](fragment);
}

export async function expectSwaps(tab: Tab, library: string) {
  const swap = (kind, ids) => tab.evaluate(swapIn, [library, kind, ids]);
  const order = () => eventually(() => tab.$$eval("#list > li", (items) => items.map(({ id }) => id).join()));
  await expectLog(tab, "+a +b");
  expect(await styleOf(tab, "#a i", "color")).toBe("rgb(0, 128, 0)");
  await swap("append", "c,swapped");
  await expectLog(tab, "+c +swapped");
  await swap("append", "swapped-again");
  await expectLog(tab, "+swapped-again");

  await tab.evaluate("other.append(a), list.prepend(c), other.append(b), list.append(b)");
  await swap("replace", "b,d,e");
  // What leaves cleans up first.
  await eventually(() => tab.evaluate("log.map((entry) => entry[0]).join('')")).toBe("----+++");
  await expectLog(tab, "-b -c -swapped -swapped-again +b +d +e");
  if (library !== "fetch") {
    await swap("morph", "e,plain-b,d,f");
    await order().toBe("e,b,d,f");
    await expectLog(tab, "-b +f");
    await swap("morph", "b,e");
    await expectLog(tab, "+b -d -f");
  } else {
    await tab.evaluate("d.remove()");
    await expectLog(tab, "-d");
  }
  await tab.evaluate("document.querySelector('main').remove()");
  await expectLog(tab, "-a -b -e");
}

/** The element `kept` is on both pages, and the libraries are asked to keep it. */
async function expectBoosts(tab: Tab) {
  await expectLog(tab, "+kept +a");
  await tab.evaluate("window.isFirstDocument = true");
  await tab.click("a");
  await expectLog(tab, "-a +boosted");
  await tab.evaluate("history.back()");
  await tab.waitForSelector("#a");
  await expectLog(tab, "+a -boosted");
  expect(await tab.evaluate("window.isFirstDocument")).toBe(true);
}

async function expectStream(tab: Tab, url: string) {
  await tab.goto(`${url}/pages/fetch/a?late`, { waitUntil: "commit" });
  await expectLog(tab, "+a +shadow +waiting");
  expect(await tab.evaluate("document.readyState")).toBe("loading");
  await fetchText(`${url}/release`);
  await expectLog(tab, "-waiting +late");
  await tab.waitForLoadState();
  expect(await tab.locator("body script").count()).toBe(0);
  await tab.evaluate("host.remove()");
  await expectLog(tab, "-shadow");
}

/** Follows the error's stack through the source map, as a browser's console does. */
export async function expectThrownError(open: Open, url: string) {
  const tab = await open("about:blank");
  const thrown = tab.waitForEvent("pageerror");
  await tab.goto(`${url}/pages/fetch/a,broken,b`);
  await expectLog(tab, "+a +b");
  const { message, stack } = await thrown;
  expect(message).toBe("A broken item");
  const [, script, line, column] = /(http:\S+?):(\d+):(\d+)/.exec(stack!)!;
  const mapUrl = /sourceMappingURL=(\S+)\s*$/.exec(await fetchText(script!))![1]!;
  const map = new TraceMap(await fetchText(new URL(mapUrl, script).href));
  expect(originalPositionFor(map, { line: Number(line), column: Number(column) - 1 })).toMatchObject({
    source: expect.stringMatching(/(^|\/src\/)Item\.tidos$/),
    line: 13,
  });
}

/** Declares the tests for one way to serve the app. With linked styles, each response has a fresh nonce. */
export function testMounting(open: Open, mode: "dev" | "build", styles: "inline" | "linked") {
  describe(`in ${mode}, with ${styles} styles`, () => {
    let app: App;
    let url: string;
    beforeAll(async () => {
      app = withStyles(new App("mounting"), styles);
      if (mode === "build") await app.run("vite", "build");
      ({ url } = await (mode === "build" ? app.preview() : app.dev()));
    });
    afterAll(() => app?.close());

    const options = { extraHTTPHeaders: styles === "linked" ? { "x-strict": "on" } : {} };
    // The policy blocks Turbo's own progress bar, and its copies of the next page's head.
    const problemsOf = (tab: Tab, library = "") =>
      tab.problems.filter((problem) => library !== "turbo" || !problem.includes("Content Security Policy"));

    test.each(["fetch", "htmx2", "htmx4", "turbo"])(
      "appends, moves, replacements and morphs under %s",
      async (library) => {
        const tab = await open(`${url}/pages/${library}/a,b`, options);
        await expectSwaps(tab, library);
        expect(problemsOf(tab, library)).toEqual([]);
      },
    );

    test.each(["htmx2", "htmx4", "turbo"])("a boosted link and Back under %s", async (library) => {
      const tab = await open(`${url}/pages/${library}/kept,a`, options);
      await expectBoosts(tab);
      expect(problemsOf(tab, library)).toEqual([]);
    });

    test("a streamed page mounts its shell at once, and each block as it comes", async () => {
      const tab = await open("about:blank", options);
      await expectStream(tab, url);
      expect(problemsOf(tab)).toEqual([]);
    });
  });
}
