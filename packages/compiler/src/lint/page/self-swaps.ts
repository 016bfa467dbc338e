// Finds the elements that htmx replaces with the answer to a request of their own, or of an element in them.
import { htmxName } from "#runtime/facts";
import { lostClass } from "../../diagnostics/page.ts";
import type { Attribute, Element } from "../../nodes.ts";
import { findAttribute, literalText } from "../../tree.ts";
import type { Finding } from "./finding.ts";

/** Whether the attribute makes htmx send a request. */
export function isRequestAttribute(attribute: Attribute): boolean {
  const name = attribute.type === "Attribute" && htmxName(attribute.name.toLowerCase());
  return /^(get|post|put|patch|delete|query|action)$/.test(name || "");
}

/** The value of `hx-name` for the first of `chain`, which goes outwards, and the element that gives it. */
function inherited(chain: Element[], name: string): { value: string; holder: Element } | undefined {
  for (const holder of chain) {
    // Only htmx 2 hands a plain attribute down. On an element that sends requests itself, it need not be meant for that.
    const isForItself = holder !== chain[0] && holder.attributes.some(isRequestAttribute);
    for (const attribute of holder.attributes) {
      if (attribute.type !== "Attribute" || htmxName(attribute.name) !== name) continue;
      if (!isForItself || attribute.name.includes("inherited"))
        return { value: literalText(attribute)!.trim(), holder };
    }
  }
  return undefined;
}

const classesOf = (element: Element): string[] => literalText(findAttribute(element, "class"))?.match(/\S+/g) ?? [];

/** It knows a tag name, an id, classes, and those joined. Any other selector matches nothing. */
function matches(element: Element, selector: string): boolean {
  if (!/^[#.]?[\w-]+([#.][\w-]+)*$/.test(selector)) return false;
  return selector.split(/(?=[#.])/).every((part) => {
    if (part[0] === "#") return literalText(findAttribute(element, "id")) === part.slice(1);
    return part[0] === "." ? classesOf(element).includes(part.slice(1)) : element.name === part.toLowerCase();
  });
}

function targetIn(chain: Element[]): Element | undefined {
  const target = inherited(chain, "target");
  if (!target || target.value === "this") return target?.holder ?? chain[0];
  const selector = /^closest\s+(.*)|^#.*/.exec(target.value);
  return selector ? chain.find((each) => matches(each, selector[1] ?? selector[0])) : undefined;
}

export function findSelfSwap(trigger: Element, ancestors: readonly Element[]): Finding | undefined {
  if (!trigger.attributes.some(isRequestAttribute)) return undefined;
  const chain = [trigger, ...ancestors.toReversed()];
  const replacesTarget = /^(outer(HTML|Morph|Sync)|morph(:outerHTML)?)(\s|$)/.test(
    inherited(chain, "swap")?.value ?? "",
  );
  // With hx-select, the answer is usually the whole page.
  const target = replacesTarget && !inherited(chain, "select") ? targetIn(chain) : undefined;
  const classes = target ? classesOf(target) : [];
  if (!target || classes.length === 0) return undefined;
  const describe: Finding["describe"] = (place = "this same place") => lostClass(target.name, place);
  return { offset: target.start, swap: { classes, triggerOffset: trigger.start }, describe };
}
