// Roles, and the ARIA attributes that each supports.
import { misplacedAria, misplacedRole, unknownRole } from "../diagnostics/lint.ts";
import type { Element } from "../nodes.ts";
import { htmlName, literalText } from "../tree.ts";
import { closest } from "./closest.ts";
import { type LintContext, type Linter, nameSpan } from "./context.ts";
import { type KnownValues, unknown } from "./known-values.ts";
import * as tables from "./tables.generated.ts";
import { ariaAttributes, roleNames, words } from "./vocabulary.ts";

const globalAria = new Set(words(tables.globalAriaAttributes));
const unnamedRoles = new Set(words(tables.unnamedRoles));
const transparentRoles = new Set(["generic", "none", "presentation"]);

/** A `role` is a list, of which a browser takes the first that it knows. */
function firstKnownRole(list: string): string | undefined {
  return list
    .toLowerCase()
    .split(/\s+/)
    .find((role) => tables.roles.has(role));
}

export function explicitRole(values: KnownValues): string | typeof unknown | undefined {
  const list = values.get("role");
  return typeof list === "string" ? firstKnownRole(list) : list;
}

/** The element's key in the tables of implicit and permitted roles. */
function tableKey(element: Element, values: KnownValues): string {
  const name = htmlName(element) ?? "";
  if (name === "a") return typeof values.get("href") === "string" ? "a href" : name;
  const type = name === "input" ? (values.get("type") ?? "text") : undefined;
  return typeof type === "string" ? `input ${type.toLowerCase()}` : name;
}

/** The roles that the element may have. `undefined` if that is not known. */
function possibleRoles(element: Element, values: KnownValues): readonly string[] | undefined {
  const role = explicitRole(values);
  if (role !== undefined) return role === unknown ? undefined : [role];
  const implicit = tables.implicitRoles.get(tableKey(element, values));
  return implicit === undefined ? undefined : words(implicit);
}

/** The `parentRoles` of this element's children. */
export function parentRolesInside(
  element: Element,
  values: KnownValues,
  { parentRoles }: LintContext,
): LintContext["parentRoles"] {
  // These have their role only if they also have a name.
  if ((element.name === "form" || element.name === "section") && !values.written.has("role")) return undefined;
  const roles = possibleRoles(element, values);
  if (!roles?.some((role) => transparentRoles.has(role))) return roles;
  // A presentational list or table takes the roles of its items away too.
  return element.name === "div" || element.name === "span" ? parentRoles : undefined;
}

export function checkRoles(linter: Linter, element: Element, values: KnownValues, context: LintContext): void {
  checkRole(linter, element, values, context);
  for (const [name, attribute] of values.written) {
    if (!name.startsWith("aria-") || !ariaAttributes().has(name)) continue;
    const roles = possibleRoles(element, values);
    if (!roles || roles.some((role) => supports(role, name)) || getsRoleFromBehaviour(values)) continue;
    linter.warn(misplacedAria(attribute.name, element.name, roles[0]!), nameSpan(attribute));
  }
}

function supports(role: string, name: string): boolean {
  if (name === "aria-label" || name === "aria-labelledby") return !unnamedRoles.has(role);
  return globalAria.has(name) || words(tables.roles.get(role)).includes(name.slice("aria-".length));
}

/** Browsers give a plain element another role once it can be focused, edited, dragged or popped up. */
function getsRoleFromBehaviour({ written }: KnownValues): boolean {
  return (
    !written.has("role") && ["tabindex", "contenteditable", "draggable", "popover"].some((name) => written.has(name))
  );
}

function checkRole(linter: Linter, element: Element, values: KnownValues, { parentRoles }: LintContext): void {
  const attribute = values.written.get("role");
  const list = literalText(attribute)?.trim();
  if (!list) return;
  const place = attribute!.value!;
  const role = firstKnownRole(list);
  if (!role) {
    // A custom element may give the attribute a meaning of its own.
    const meant = closest(list, roleNames());
    if (!meant && element.name.includes("-")) return;
    return linter.warn(unknownRole(list.slice(0, 60), meant), place);
  }
  if (values.isOpen) return;

  const permitted = tables.permittedRoles.get(tableKey(element, values));
  // The table has only ARIA's own roles, and not those of its modules, such as `doc-noteref`.
  if (permitted !== undefined && !role.includes("-") && !words(permitted).includes(role)) {
    return linter.warn(misplacedRole(role, `on <${element.name}>`, "Remove it, or use another element."), place);
  }
  const needed = words(tables.parentRoles.get(role));
  // With an id, the element may be claimed by an `aria-owns` elsewhere.
  if (needed.length === 0 || !parentRoles || values.written.has("id")) return;
  if (parentRoles.some((parent) => needed.includes(parent))) return;
  const fix = `Put it directly in an element with the role "${needed[0]}".`;
  linter.warn(misplacedRole(role, `directly in a "${parentRoles[0]}"`, fix), place);
}
