// The editor is a textarea with clear text, which lies over a coloured copy.
import { byId } from "./elements.ts";
import { highlight } from "./highlight.ts";

const source = byId<HTMLTextAreaElement>("source");
const examples = byId<HTMLSelectElement>("examples");

/** Calls `onChange` now and after each edit. */
export function startEditor(onChange: (text: string) => void): void {
  // The dev server reloads the page whenever a file of the project changes, so each example's edits are stored.
  const draftKey = (): string => `try: ${examples.selectedOptions[0]?.text}`;

  function changed(): void {
    highlight(byId("colored"), `${source.value}\n`, "tidos");
    byId("line-numbers").textContent = source.value
      .split("\n")
      .map((_, index) => index + 1)
      .join("\n");
    onChange(source.value);
  }

  function openExample(): void {
    sessionStorage.setItem("try: example", String(examples.selectedIndex));
    source.value = sessionStorage.getItem(draftKey()) ?? examples.value;
    changed();
  }

  source.addEventListener("input", () => {
    sessionStorage.setItem(draftKey(), source.value);
    changed();
  });
  source.addEventListener("keydown", keepIndentation);
  examples.addEventListener("change", openExample);
  byId("reset").addEventListener("click", () => {
    sessionStorage.removeItem(draftKey());
    openExample();
  });

  examples.selectedIndex = Number(sessionStorage.getItem("try: example"));
  openExample();
}

export function moveCaret({ line, column }: { line: number; column: number }): void {
  const above = source.value.split("\n").slice(0, line - 1);
  const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  source.setSelectionRange(offset, offset);
  source.focus();
}

function keepIndentation(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.isComposing) return;
  const before = source.value.slice(0, source.selectionStart);
  const indentation = /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1));
  // Unlike setting the value, this command keeps the undo history.
  if (document.execCommand("insertText", false, `\n${indentation?.[0]}`)) event.preventDefault();
}
