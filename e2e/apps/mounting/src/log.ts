/** Notes an element's stay. Its text shows whether all of its children were there. */
export function logStay(element: HTMLElement, signal: AbortSignal): void {
  const log: string[] = ((window as any).log ??= []);
  const name = element.id + (element.textContent.trim().endsWith("!") ? "" : " is unfinished");
  log.push(`+${name}`);
  signal.addEventListener("abort", () => log.push(`-${name}`));
}
