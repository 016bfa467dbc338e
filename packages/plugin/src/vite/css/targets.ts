import type { LinkedCssOptions } from "#compiler";

type Targets = NonNullable<LinkedCssOptions["targets"]>;

const browserNames = new Map<string, keyof Targets>([
  ["chrome", "chrome"],
  ["edge", "edge"],
  ["firefox", "firefox"],
  ["ie", "ie"],
  ["ios", "ios_saf"],
  ["opera", "opera"],
  ["safari", "safari"],
]);

/** For each edition of ECMAScript, the oldest browsers that Vite takes it to mean. */
const browsersOfEdition = new Map([
  [2015, "chrome49 edge13 safari10 ios10 firefox44 opera36"],
  [2016, "chrome50 edge13 safari10 ios10 firefox43 opera37"],
  [2017, "chrome58 edge15 safari11 ios11 firefox52 opera45"],
  [2018, "chrome63 edge79 safari12 ios12 firefox58 opera50"],
  [2019, "chrome73 edge79 safari12.1 ios12.1 firefox64 opera60"],
  [2020, "chrome80 edge80 safari14.1 ios14.5 firefox80 opera67"],
  [2021, "chrome85 edge85 safari14.1 ios14.5 firefox80 opera71"],
  [2022, "chrome94 edge94 safari16.4 ios16.4 firefox93 opera80"],
  [2023, "chrome110 edge110 safari16.4 ios16.4 firefox146 opera96"],
  [2024, "chrome119 edge119 safari17.4 ios17.4 firefox145 opera105"],
  [2025, "chrome136 edge136 safari26.0 ios26.0 firefox138 opera121"],
  [2026, "chrome147 edge147 safari26.4 ios26.4 firefox147 opera131"],
]);

/**
 * Turns Vite's resolved `build.cssTarget`, such as `["chrome111", "safari16.4"]`, into lightningcss's format, which
 * Vite does not export. Entries that name no browser, such as `esnext` and `node20`, ask for no lowering.
 */
export function browserTargets(cssTarget: string | readonly string[] | false | undefined): Targets | undefined {
  const targets: Targets = {};
  for (const entry of [cssTarget || []].flat().flatMap(expandEdition)) {
    const [, name = "", major, minor = 0] = /^([a-z]+)(\d+)(?:\.(\d+))?/.exec(entry) ?? [];
    const browser = browserNames.get(name);
    // lightningcss packs a version into one number, with a byte each for the minor and the patch.
    if (browser)
      targets[browser] = Math.min(targets[browser] ?? Infinity, (Number(major) << 16) | (Number(minor) << 8));
  }
  return Object.keys(targets).length > 0 ? targets : undefined;
}

function expandEdition(entry: string): string[] {
  const year = entry === "es6" ? 2015 : Number(/^es(\d{4})$/.exec(entry)?.[1]);
  // An edition that is newer than the table needs no more than its last.
  return browsersOfEdition.get(Math.min(year, Math.max(...browsersOfEdition.keys())))?.split(" ") ?? [entry];
}
