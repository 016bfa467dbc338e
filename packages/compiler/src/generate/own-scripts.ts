// The attributes that mark the elements of a component's own scripts.
import type { OwnScript } from "../analyze/own-scripts.ts";
import type { Attribute, Component, Element, Span } from "../nodes.ts";
import type { LoweredElement } from "../normalize/lowered.ts";
import { bundledScripts, ownScriptOf } from "../normalize/own-scripts.ts";
import { assetValue } from "./attribute-value.ts";
import type { Body, EmitContext } from "./body.ts";
import type { Generator } from "./generator.ts";
import { quote } from "./js.ts";

/** The variable that lists the boundaries in which a conditional script has rendered. */
function flagOf({ module }: Generator, { asset }: OwnScript): string {
  return module.name(`hasScript${asset}`);
}

function scriptsMarking(body: Body, { attributes }: Element | Component): OwnScript[] {
  const { analysis, host } = body.generator;
  const scripts = bundledScripts(analysis, host).filter(({ marked }) => marked.has(attributes));
  // The script may create elements that the styles apply to, though no written one has the file's class.
  if (scripts.length > 0 && body.generator.scoped) body.requireScopedStyles();
  return scripts;
}

function markerOf({ marker, src: { start } }: OwnScript): Attribute {
  return { type: "Attribute", start, end: start, name: marker!, nameStart: start, toggle: false, value: null };
}

/** Comes before an element or a snippet's content, or with no `owner` before all of the file's markup. */
export function declareScriptFlags(body: Body, owner?: Span): void {
  const { generator } = body;
  for (const script of bundledScripts(generator.analysis, generator.host)) {
    if (script.isConditional && script.owner?.start === owner?.start && script.owner?.end === owner?.end)
      body.lineWithoutOutput(`const ${flagOf(generator, script)} = [];`);
  }
}

/** The attributes of a tag that the runtime prints as a whole. It gets each marker, also of a conditional script. */
export function withMarkers(body: Body, tag: Element | Component): Attribute[] {
  return [...tag.attributes, ...scriptsMarking(body, tag).map(markerOf)];
}

/** Writes the markers into a start tag that is still open. */
export function generateMarkers(body: Body, element: Element, { isRoot }: EmitContext): void {
  for (const script of scriptsMarking(body, element)) {
    const text = ` ${script.marker}`;
    const dependsOnTag = typeof isRoot === "string" && script.owner?.type !== "Element";
    if (dependsOnTag) body.line(`if (${isRoot}) {`);
    if (!script.isConditional) body.markup(text);
    else body.callHelper(element.start, "conditionalMarker", flagOf(body.generator, script), quote(text));
    if (dependsOnTag) body.line("}");
  }
}

/** Comes before an element, which may be an own script. */
export function announceOwnScript(body: Body, element: LoweredElement): void {
  const { generator } = body;
  const script = ownScriptOf(generator.analysis, element);
  if (!script?.marker) return;
  if (script.isConditional) body.lineWithoutOutput(`${flagOf(generator, script)}.push(${generator.out}.boundary);`);
  // One that stays in the body has to wait for a deferred script above it.
  if (element.placement.kind !== "body script")
    body.callHelper(element.start, "mountingScript", assetValue(generator, script.src)!);
}
