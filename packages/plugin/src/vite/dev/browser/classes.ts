/**
 * Copies one file's scoping classes from a fresh render of the page to the live DOM. Scripts may have changed the DOM
 * since it loaded, so this returns false if an element that needs a class has no counterpart.
 */
export function copyClasses(fresh: Element, live: Element, classes: string[]): boolean {
  const isOwn = (name: string): boolean => classes.some((own) => name.startsWith(own));
  const stale = [...live.classList].filter(isOwn);
  const wanted = [...fresh.classList].filter(isOwn);
  if (stale.length > 0) live.classList.remove(...stale);
  if (wanted.length > 0) live.classList.add(...wanted);
  if (stale.length > 0 && live.classList.length === 0) live.removeAttribute("class");

  const candidates = childrenOf(live);
  let next = 0;
  for (const child of childrenOf(fresh)) {
    const index = findCounterpart(child, candidates, next);
    if (index === -1) {
      if (classes.some((own) => child.outerHTML.includes(own)) && child.localName !== "style") return false;
      continue;
    }
    next = index + 1;
    if (!copyClasses(child, candidates[index]!, classes)) return false;
  }
  return true;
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
