// `<i slot="icon">`, as Astro passes a slot. Only types tell whether the component takes one, and TypeScript has no
// warnings, so the virtual code makes it a suggestion.
import { defineWarning, type Diagnostic, type SourceFile, type Span } from "#compiler";

export const slotAttribute = defineWarning(
  "slot-attribute",
  (name: string) =>
    `A slot attribute makes no prop, so this is part of children. To pass it as ${name}, write {#slot:${name}} … {/slot} around it.`,
);

/** Whether it is worth asking TypeScript for a component's suggestions. */
export function mayHaveSlotAttribute(text: string): boolean {
  return /\sslot\s*=/i.test(text);
}

/** The warning that one of TypeScript's suggestions stands for, if any. */
export function slotWarning(source: SourceFile, suggestion: string, span: Span): Diagnostic | undefined {
  if (!/\$\.slotAttribute' is deprecated/.test(suggestion)) return undefined;
  return source.diagnose(slotAttribute(source.text.slice(span.start, span.end)), span);
}
