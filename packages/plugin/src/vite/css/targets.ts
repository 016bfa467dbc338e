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
  [2015, "chrome49 firefox44 safari10 ios10"],
  [2016, "chrome50 firefox43 safari10 ios10"],
  [2017, "chrome58 firefox52 safari11 ios11"],
  [2018, "chrome63 firefox58 safari12 ios12"],
  [2019, "chrome73 firefox64 safari12.1 ios12.1"],
  [2020, "chrome80 firefox80 safari14.1 ios14.5"],
  [2021, "chrome85 firefox80 safari14.1 ios14.5"],
  [2022, "chrome94 firefox93 safari16.4 ios16.4"],
  [2023, "chrome110 firefox146 safari16.4 ios16.4"],
  [2024, "chrome119 firefox145 safari17.4 ios17.4"],
  [2025, "chrome136 firefox138 safari26 ios26"],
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
  return browsersOfEdition.get(year)?.split(" ") ?? [entry];
}
