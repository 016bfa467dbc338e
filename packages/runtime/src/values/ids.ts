// `uniqueId()`. An id spells the path to its place, so it cannot depend on which async work ends first.
import { badIdPrefix } from "../errors.ts";
import { findRunning, type Printer } from "./printer.ts";
import type { RenderState } from "./render-state.ts";
import { childScope, Scope } from "./scope.ts";

const documentPrefix = "tid";
const randomPrefixes = new WeakMap<RenderState, string>();

function prefixOf(render: RenderState): string {
  const { idPrefix } = render.options;
  if (idPrefix != null) {
    if (typeof idPrefix !== "string" || !/^\S+$/.test(idPrefix)) throw badIdPrefix();
    return idPrefix;
  }
  if (!render.isFragment) return documentPrefix;
  // A fragment joins a page that may hold any number of earlier answers.
  if (!randomPrefixes.has(render)) randomPrefixes.set(render, documentPrefix + Math.random().toString(36).slice(2, 12));
  return randomPrefixes.get(render)!;
}

function pathOf(scope: Scope): string {
  const unknown: Scope[] = [];
  let known = scope;
  for (; known.path === undefined && known.parent; known = known.parent) unknown.push(known);
  let path = known.path ?? "";
  for (const each of unknown.reverse()) each.path = path += `${each.step}_`;
  return path;
}

/** Names a place in the scope that no other in the render has. */
export function nextPlace(scope: Scope): string {
  return `${pathOf(scope)}${++scope.idCount}`;
}

/** An id that is unique in the render, for the place where `out` is now. */
export function nextId(out: Printer, scope: Scope = out.scope): string {
  const { render } = out;
  const { chosenFrom } = scope;
  const place = nextPlace(scope);
  if (chosenFrom?.isInFrontmatter && render.isFragment && render.options.idPrefix == null) {
    return `${documentPrefix}-${place.slice(pathOf(chosenFrom).length)}`;
  }
  return `${prefixOf(render)}-${place}`;
}

/**
 * The `uniqueId` of a component. A call counts where markup is being printed, whichever closure makes it. After an
 * `await` none is, so the component has a scope of its own for that.
 */
export function idSource(out: Printer): () => string {
  const own = childScope(out.scope);
  return () => nextId(out, findRunning(({ render }) => render === out.render)?.scope ?? own);
}

/**
 * Enters a `{#fragment}`, and gives the scope for `out.scope` after it. Its ids go by its name, and not by the markup before
 * it, which `only` skips.
 */
export function fragmentIds(out: Printer, name: string): Scope {
  const outer = out.scope;
  const parent = typeof outer.step === "string" ? outer.parent! : outer;
  const key = `f${name.replace(/[^a-z\d]/gi, "")}`;
  const counts = (parent.fragmentCounts ??= new Map());
  counts.set(key, (counts.get(key) ?? 0) + 1);
  out.scope = new Scope(parent, `${key}_${counts.get(key)}`);
  return outer;
}
