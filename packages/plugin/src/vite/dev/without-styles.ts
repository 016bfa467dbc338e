import type { Dependencies } from "#compiler";

/** A component's source without its `<style>` elements and the space around them. */
export function withoutStyles({ source: { text }, styles }: Dependencies): string {
  const parts: string[] = [];
  let from = 0;
  for (const { start, end } of styles) {
    parts.push(text.slice(from, text.lastIndexOf("<", start - 1)));
    from = text.indexOf(">", end) + 1;
  }
  parts.push(text.slice(from));
  return parts
    .map((part) => part.trim())
    .filter(Boolean)
    .join("\n");
}
