// Random walks through random apps. After each step, the document must be what a direct load of the same content gives.
import { isDeepStrictEqual } from "node:util";
import type { Browser, Page } from "playwright-core";
import { expect } from "vitest";
import { type BuildServer, libraries, publicFiles, serveBuilds } from "./deployments.ts";
import { createApp } from "./index.ts";
import { Dice, pageNames, properties, randomApp, widgetNames } from "./random-apps.ts";

const stepsInWalk = 8;
const patience = Number(process.env.TIDOS_WALK_PATIENCE ?? 60_000);

/** Runs in the page. It gives nothing while the browser or a library is busy. */
function readState(names: string[]) {
  const busy = ".htmx-added, .htmx-settling, .htmx-request, .htmx-swapping, [aria-busy], [data-turbo-preview], [tidos]";
  const [title, slot] = ["#title", "[data-slot]"].map((each) => document.querySelector<HTMLElement>(each)?.dataset);
  const globals = window as any;
  if (document.readyState !== "complete" || globals.isLeaving || document.querySelector(busy) || !title || !slot)
    return;
  const root = document.documentElement;
  const attributesOf = (element: Element) => [
    ...[...element.classList].filter((name) => name !== "theme" && !name.startsWith("tidos-")).sort(),
    ...["lang", "dir", "data-mode"].map((name) => `${name}=${element.getAttribute(name)}`),
  ];
  const styles = [...document.querySelectorAll("body > *:not(script), .p")].map((element) => {
    const style = getComputedStyle(element);
    const values = names.map((name) => `${name}:${style.getPropertyValue(name)}`).filter((text) => !text.endsWith(":"));
    return `${element.localName} ${values.join(" ")}`;
  });
  return {
    look: { html: attributesOf(root), body: attributesOf(document.body), styles },
    ran: (globals.ran ?? []) as [name: string, version: number][],
    page: title.page!,
    slot: slot.slot!,
    path: location.pathname,
    times: { page: Number(title.time), slot: Number(slot.time) },
    versions: { page: Number(title.version), document: Number(root.getAttribute("build")) },
    hasTheme: root.classList.contains("theme"),
  };
}

type State = NonNullable<ReturnType<typeof readState>>;

/** Reads the page until `compare` gives two equal values, and fails with the last two if it never does. */
async function settle(tab: Page, context: string, compare: (state: State) => Promise<unknown[]> | unknown[]) {
  const deadline = Date.now() + patience;
  for (let pause = 25; ; pause = Math.min(pause * 1.5, 200)) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    // A full load ends the document that is being read. Playwright passes text on far faster than objects.
    const state = (await tab
      .evaluate<string>("JSON.stringify(readState())")
      .then(JSON.parse)
      .catch(() => undefined)) as State | undefined;
    const [actual, expected] = state ? await compare(state) : ["busy", "idle"];
    if (isDeepStrictEqual(actual, expected)) return state!;
    if (Date.now() > deadline) expect(actual, context).toEqual(expected);
  }
}

/**
 * Gives the state after a direct load, having checked that it looks the same in both style modes. The scripts are those of
 * the inline page, which does not stream, and so lacks the ones that only a fallback has.
 */
function directLoads(tab: Page, url: string) {
  const states = new Map<string, State>();
  return async ({ page, slot }: State, version: number) => {
    const path = `/none/page/${page}?slot=${slot}&version=${version}`;
    if (!states.has(path)) {
      await tab.goto(`${url}${path}&inline`);
      const inline = await settle(tab, path, () => []);
      await tab.goto(url + path);
      await settle(tab, `${path}, against inline styles`, ({ look }) => [look, inline.look]);
      states.set(path, inline);
    }
    return states.get(path)!;
  };
}

type Server = Pick<BuildServer, "url" | "choose" | "answered">;

interface Walk {
  tab: Page;
  server: Server;
  directLoad: ReturnType<typeof directLoads>;
  library: string;
  dice: Dice;
  canDeploy: boolean;
}

async function walk({ tab, server, directLoad, library, dice, canDeploy }: Walk, name: string) {
  let version = 1;
  server.choose = () => version;
  const history = [dice.pick(pageNames)];
  let position = 0;
  const steps = [`${name}, ${library}: load ${history[0]}`];
  /** Whether the document has had an answer from a build that is not its own. Only then may it be loaded again. */
  let isStale = false;

  async function check(isDone: (state: State) => boolean, isWholeBuild: boolean) {
    return settle(tab, steps.join(", "), async (state) => {
      const { answered } = server;
      const isThere = state.page === history[position] && state.path.endsWith(state.page);
      const isCurrent = !isWholeBuild || Object.values(state.versions).every((each) => each === answered);
      if (!isThere || !isDone(state) || !isCurrent || !widgetNames(answered).includes(state.slot))
        return [state, "the step's result"];
      const direct = await directLoad(state, answered);
      // A script runs once in a document. After a deployment, it takes a link to get its new version.
      const runs = ({ ran }: State, script: string) =>
        ran.filter(([each]) => each === script).map(([, its]) => (isWholeBuild ? its : "any"));
      const summary = (of: State) => ({
        ...of.look,
        scripts: direct.ran.map(([script]) => [script, runs(of, script)]),
      });
      return [summary(state), summary(direct)];
    });
  }

  await tab.goto(`${server.url}/${library}/page/${history[0]}`);
  let state = await check(() => true, true);
  while (steps.length <= stepsInWalk) {
    const kind = dice.pick(["link", "link", "post", "swap", "swap", "swap", "back", "back", "forward", "deploy"]);
    if (kind === "deploy") {
      // Markup that only the second version has cannot be compared after a rollback.
      if (canDeploy && widgetNames(1).includes(state.slot)) steps.push(`deploy ${(version = 3 - version)}`);
      continue;
    }
    const distance = kind === "back" ? -1 : kind === "forward" ? 1 : 0;
    if (!history[position + distance]) continue;
    const others = pageNames.filter((each) => each !== history[position]);
    const target = distance ? "" : dice.pick(kind === "swap" ? widgetNames(version) : others);
    steps.push(`${kind} ${target}`.trim());
    if (distance) position += distance;
    else if (kind !== "swap") history.splice(++position, Infinity, target);
    const start = Date.now();
    await tab.evaluate(
      ([id, distance]) => {
        document.documentElement.classList.add("theme");
        setTimeout(() => (distance ? window.history.go(distance) : document.getElementById(id)!.click()));
      },
      [`${kind}-${target}`, distance] as const,
    );
    const loadedFrom = state.versions.document;
    const isFresh = ({ times }: State) => distance !== 0 || times[kind === "swap" ? "slot" : "page"] >= start;
    const mayLoad = kind !== "swap" && kind !== "post";
    state = await check(isFresh, mayLoad);
    isStale ||= server.answered !== loadedFrom;
    // Back may also restore markup that an earlier document of the tab had from another build.
    const hasReason = isStale || (distance !== 0 && steps.some((step) => step.startsWith("deploy")));
    if (!mayLoad || !hasReason) expect(state.hasTheme, `${steps.join(", ")}: the same document`).toBe(true);
    if (!state.hasTheme) isStale = false;
  }
  await tab.evaluate("sessionStorage.clear()");
}

/** Makes the app of this seed, and walks it `count` times, with each library in turn. The dev server has no deployments. */
export async function walkRandomApp(browser: Browser, mode: "build" | "dev", seed: number, count: number) {
  const app = createApp("walks").write(publicFiles());
  let server: Server & { close?(): void };
  if (mode === "dev") {
    server = { url: (await app.write(randomApp(seed, 1)).dev()).url, choose: () => 1, answered: 1 };
  } else {
    for (const version of [1, 2])
      await app.write(randomApp(seed, version)).run("vite", "build", "--outDir", `dist-${version}`);
    server = await serveBuilds(app);
  }
  const context = await browser.newContext();
  try {
    await context.addInitScript(`addEventListener("beforeunload", () => (window.isLeaving = true));
      window.readState = () => (${readState})(${JSON.stringify(properties)});`);
    const [tab, other] = [await context.newPage(), await context.newPage()];
    const errors: string[] = [];
    tab.on("pageerror", (error) => errors.push(error.message));
    const directLoad = directLoads(other, server.url);
    for (let index = 0; index < count; index++) {
      const library = libraries[index % libraries.length];
      const dice = new Dice(seed * 1000 + index);
      await walk(
        { tab, server, directLoad, library, dice, canDeploy: mode === "build" },
        `Seed ${seed}, walk ${index}`,
      );
      expect(errors, `Seed ${seed}, walk ${index}`).toEqual([]);
    }
  } finally {
    await context.close();
    server.close?.();
  }
}
