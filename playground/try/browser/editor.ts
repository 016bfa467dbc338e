// The editor is a textarea with clear text, which lies over a coloured copy.
import { byId } from "./elements.ts";
import { highlight } from "./highlight.ts";

const source = byId<HTMLTextAreaElement>("source");
const examples = byId<HTMLSelectElement>("examples");

/** Calls `onChange` now and after each edit. */
export function startEditor(onChange: (text: string) => void): void {
  function changed(): void {
    highlight(byId("colored"), `${source.value}\n`, "tidos");
    byId("line-numbers").textContent = source.value
      .split("\n")
      .map((_, index) => index + 1)
      .join("\n");
    // The dev server reloads the page whenever a file of the project changes.
    sessionStorage.setItem("try", JSON.stringify([examples.selectedIndex, source.value]));
    onChange(source.value);
  }

  source.addEventListener("input", changed);
  source.addEventListener("keydown", keepIndentation);
  examples.addEventListener("change", () => {
    source.value = examples.value;
    changed();
  });

  const saved = sessionStorage.getItem("try");
  if (saved) [examples.selectedIndex, source.value] = JSON.parse(saved);
  changed();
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
