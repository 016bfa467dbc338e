// What the compiler adds in an app with `styles: "linked"`: where each style block goes, and the loader's classes.
import type { StylePlace } from "#runtime/facts";
import type { Analysis } from "../analyze/analysis.ts";
import { unitsOfKind } from "../analyze/units.ts";
import type { ScopedBlock } from "../css/types.ts";
import type { LinkedFiles, LinkedHost, LinkedScripts, LinkedStyle } from "../linked-files.ts";
import type { Attribute, Element, Node } from "../nodes.ts";
import { ownScriptOf } from "../normalize/own-scripts.ts";
import { loaderClass } from "../scope-class.ts";
import { findAttribute, flatten, htmlName } from "../tree.ts";
import { quote } from "./js.ts";
import { findLoaderGroups, type LoaderGroup, outermost } from "./loader-groups.ts";
import type { Module } from "./module.ts";
import { styleId } from "./styles.ts";

export interface Linking extends LinkedFiles {
  /**
   * The constants for the loader classes that an element carries. The key is the element's list of attributes, which
   * stays the same when `normalize` copies the element.
   */
  readonly carried: ReadonlyMap<readonly Attribute[], readonly string[]>;
}

type Block = Pick<ScopedBlock, "css" | "isPageWide" | "hasLayerOrder"> & { global: boolean };

/**
 * The shared stylesheet has the layouts' scoped CSS and then the other files'. Global blocks go before it. So do a
 * layout's page-wide blocks, and with them its earlier blocks, which they must follow.
 */
function placeLayoutStyles(blocks: readonly Block[]): StylePlace[] {
  const last = blocks.findLastIndex(({ css, global, isPageWide }) => css && !global && isPageWide);
  return blocks.map(({ css, global }, index) => (css && (global || index <= last) ? "before" : "sheet"));
}

/**
 * Another file's page-wide blocks go after the shared stylesheet, and its later blocks are repeated there. One that ranks
 * layers also comes before the stylesheet, which may mention them, unless an earlier block of its file is in there.
 */
function placeStyles(blocks: readonly Block[]): StylePlace[] {
  let previous: StylePlace | undefined;
  return blocks.map(({ css, global, isPageWide, hasLayerOrder }) => {
    if (!css) return "sheet";
    if (global) return "before";
    if (hasLayerOrder && (previous ?? "around") === "around") return (previous = "around");
    return (previous = isPageWide || (previous ?? "sheet") !== "sheet" ? "after" : "sheet");
  });
}

/** The asset of a bundled script whose whole URL is the build's. One with a `key` may lose to another file's entry. */
function scriptOf(analysis: Analysis, element: Element): number | undefined {
  const { assets, markup } = analysis;
  if (element.name !== "script" || findAttribute(element, "key")) return undefined;
  const source = ownScriptOf(analysis, element)?.src ?? findAttribute(element, "src");
  const [part, ...rest] = (source && markup.assetAttributes.get(source)) || [];
  return typeof part === "number" && rest.length === 0 && assets[part]!.kind === "script" ? part : undefined;
}

function writesDefaultHead(nodes: readonly Node[]): boolean {
  return flatten([...nodes]).some((node) => htmlName(node) === "head" && findAttribute(node as Element, "default"));
}

/** Plans one file, and declares a constant for each loader class that some element carries. */
export function planLinking(
  analysis: Analysis,
  scopedBlocks: readonly ScopedBlock[],
  host: LinkedHost,
  module: Module,
): Linking | undefined {
  if (!host.linked || analysis.isXml) return undefined;
  const { className, assets, markup } = analysis;
  const blocks = scopedBlocks.map(({ css, isPageWide, hasLayerOrder, layerStatements }, index) => {
    return { css, isPageWide, hasLayerOrder, layerStatements, global: analysis.styles[index]!.global };
  });
  const places = markup.writesHtml ? placeLayoutStyles(blocks) : placeStyles(blocks);
  const trees = analysis.trees.map(({ nodes }) => nodes);
  const needsLoader = places.some((place) => place !== "sheet") || assets.some(({ kind }) => kind === "script");
  const found = (needsLoader ? trees : []).flatMap((nodes) =>
    findLoaderGroups(nodes, {
      script: (element) => scriptOf(analysis, element),
      style(element) {
        const index = markup.styleElements.get(element);
        return index === undefined || places[index] === "sheet" ? undefined : index;
      },
    }),
  );
  // A file's styles apply to its templates too, which may hold all the elements that it has.
  const [component] = unitsOfKind(analysis.units, "component");
  const groups = found.map((group) =>
    group.kind === "style" && group.carriers.length === 0 && component
      ? { ...group, carriers: unitsOfKind(analysis.units, "template").flatMap(({ tree }) => outermost(tree.nodes)) }
      : group,
  );
  // The styles at a component's top level are hoisted together. Any other has a place of its own in the page's order.
  const topLevel = new Set(component?.tree.nodes.map((node) => markup.styleElements.get(node as Element)));
  const split = groups.flatMap((group): LoaderGroup[] => {
    if (group.kind === "script") return [group];
    const nested = group.members.filter((index) => !topLevel.has(index));
    const lists = [group.members.filter((index) => topLevel.has(index)), ...nested.map((index) => [index])];
    return lists.filter((members) => members.length > 0).map((members) => ({ ...group, members }));
  });

  const carried = new Map<readonly Attribute[], string[]>();
  const styleClasses = new Map<number, string>();
  const scripts: LinkedScripts[] = [];
  // A module's class is a hash of its templates' CSS. So modules with the same CSS share a loader class for it.
  // That of a component's top level is the same in every build, so that an open page's markup fits the next one's table.
  const classOf = ({ kind, members: [first] }: LoaderGroup): string =>
    loaderClass(
      kind === "script"
        ? `${host.linked!.scopeId} script ${first}`
        : `${className} style ${topLevel.has(first) ? "" : first}`,
    );
  for (const group of split) {
    const name = classOf(group);
    if (group.kind === "style") for (const index of group.members) styleClasses.set(index, name);
    if (group.carriers.length === 0) continue;
    const own = group.kind === "script" ? group.members.map((index) => assets[index]!) : [];
    if (group.kind === "script") scripts.push({ loaderClass: name, assets: own });
    const urls = own.map((asset) => module.import("asset", host.importAsset!(asset)));
    const value = `${module.helper("loaderClass")}(${quote(name)}, [${urls.join(", ")}])`;
    const constant = module.constant("loaderClass", value);
    for (const { attributes } of group.carriers)
      carried.set(attributes, [...(carried.get(attributes) ?? []), constant]);
  }

  const staysWithPage = styleClasses.size > 0 && (markup.writesHtml || trees.some(writesDefaultHead));
  const styles = blocks.map(
    ({ css, global, isPageWide, layerStatements }, index): LinkedStyle => ({
      id: styleId(className, index, blocks.length),
      css,
      map: scopedBlocks[index]!.map,
      media: analysis.styles[index]!.media,
      global,
      writesHtml: markup.writesHtml,
      layerStatements,
      scopeClass: className,
      isShared: places[index] === "sheet" || (places[index] === "after" && !isPageWide),
      staysWithPage,
      linked: { place: places[index]!, loaderClass: styleClasses.get(index) },
    }),
  );
  return { styles, scripts, scriptAssets: assets.filter(({ kind }) => kind === "script"), carried };
}
