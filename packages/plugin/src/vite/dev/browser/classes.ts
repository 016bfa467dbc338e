type UpdateRoot = (fresh: DocumentFragment, live: ShadowRoot) => void;

/**
 * Copies one file's scoping classes from a fresh render of the page to the live DOM. Scripts may have changed the DOM
 * since it loaded, so this returns false if an element that needs a class has no counterpart.
 * It enters a shadow root only if `updateRoot` is given, which has to bring that root's styles up to date.
 */
export function copyClasses(fresh: Element, live: Element, classes: string[], updateRoot?: UpdateRoot): boolean {
  const isOwn = (name: string): boolean => classes.some((own) => name.startsWith(own));
  const stale = [...live.classList].filter(isOwn);
  const wanted = [...fresh.classList].filter(isOwn);
  if (stale.length > 0) live.classList.remove(...stale);
  if (wanted.length > 0) live.classList.add(...wanted);
  if (stale.length > 0 && live.classList.length === 0) live.removeAttribute("class");

  let children = childrenOf(fresh);
  // `DOMParser` leaves a declarative shadow root as a `<template>`.
  const template = children.find((child): child is HTMLTemplateElement => child.matches("template[shadowrootmode]"));
  if (template && live.shadowRoot && updateRoot) {
    if (!copyToChildren(childrenOf(template), [...live.shadowRoot.children], classes, updateRoot)) return false;
    updateRoot(template.content, live.shadowRoot);
    children = children.filter((child) => child !== template);
  }
  return copyToChildren(children, childrenOf(live), classes, updateRoot);
}

function copyToChildren(
  children: Element[],
  candidates: Element[],
  classes: string[],
  updateRoot?: UpdateRoot,
): boolean {
  let next = 0;
  for (const child of children) {
    if (child.matches("style, link")) continue;
    const index = findCounterpart(child, candidates, next);
    if (index === -1) {
      if (classes.some((own) => child.outerHTML.includes(own))) return false;
      continue;
    }
    next = index + 1;
    if (!copyClasses(child, candidates[index]!, classes, updateRoot)) return false;
  }
  return true;
}

export function openShadowRoots(parent: ParentNode): ShadowRoot[] {
  const roots = [...parent.querySelectorAll("*")].flatMap((element) => element.shadowRoot ?? []);
  return [...roots, ...roots.flatMap(openShadowRoots)];
}

function childrenOf(element: Element): Element[] {
  // With scripts on, a browser reads what <noscript> holds as text.
  if (element.localName === "noscript") return [];
  return [...(element instanceof HTMLTemplateElement ? element.content : element).children];
}

function findCounterpart(element: Element, candidates: Element[], start: number): number {
  const classes = [...element.classList].filter((name) => !name.startsWith("tidos-"));
  let sameTag = -1;
  for (let index = start; index < candidates.length; index++) {
    const candidate = candidates[index]!;
    if (candidate.localName !== element.localName || (element.id && candidate.id !== element.id)) continue;
    if (classes.every((name) => candidate.classList.contains(name))) return index;
    if (sameTag === -1) sameTag = index;
  }
  return sameTag;
}
