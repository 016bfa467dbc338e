// Decides where in the page an element goes: it may stay where it is written, or belong to the head or the shell.
import { isHeadContent } from "#runtime/facts";
import type { Analysis } from "../analyze/analysis.ts";
import { traitsOf } from "../entry-traits.ts";
import type { Element } from "../nodes.ts";
import { findAttribute, htmlName } from "../tree.ts";
import type { Placement } from "./lowered.ts";
import { ownScriptOf } from "./own-scripts.ts";
import type { Position } from "./position.ts";
import type { ScriptOrder } from "./script-order.ts";

const inPlace: Placement = { kind: "in place" };

/** Whether a node here may turn out to be a child of a head. */
export function mayBeHeadEntry({ isXml }: Analysis, { inElement }: Position): boolean {
  return !inElement && !isXml;
}

/** For a script in the body. Gives `undefined` if it is like any other element that a head may hold. */
function placeScript(script: Element, order: ScriptOrder): Placement | undefined {
  const isBundled = order.isBundled(script);
  const traits = findAttribute(script, "key") ? undefined : traitsOf(script);
  if (traits && (isBundled ? order.mustStayInBody(script) : traits.role === "import map")) {
    return { kind: "body script", traits };
  }
  return isBundled ? { kind: "moved to the head" } : undefined;
}

export function placeElement(element: Element, position: Position, analysis: Analysis, order: ScriptOrder): Placement {
  const name = htmlName(element) ?? "";
  const index = analysis.markup.styleElements.get(element);
  if (index !== undefined) return { kind: "style", index };
  if (name === "head") return { kind: "head", inHtml: position.inHtml };
  if (name === "html" || name === "body") return { kind: "shell" };
  if (!isHeadContent(name)) return inPlace;
  // An own script is for the elements of the document, wherever it stands.
  if (position.preventsHoisting && ownScriptOf(analysis, element)) return { kind: "moved to the head" };
  const moved = name === "script" && !position.inHead && !position.preventsHoisting && placeScript(element, order);
  if (moved) return moved;
  if (!mayBeHeadEntry(analysis, position)) return inPlace;
  if (position.inHead) return { kind: "head entry" };
  // In a slot within a <template> or <noscript>, two forms of each level would double the code again and again.
  const canRepeat = !position.preventsHoisting || element.children.every(({ type }) => type === "Text");
  return { kind: "possible head entry", canRepeat };
}
