import type { Problem } from "../messages.ts";
import { moveCaret } from "./editor.ts";
import { byId } from "./elements.ts";

const list = byId("problems");

export function clearProblems(): void {
  list.replaceChildren();
}

export function addProblem({ kind, code, message, place, frame = "" }: Problem): void {
  const item = byId<HTMLTemplateElement>("problem").content.firstElementChild!.cloneNode(true) as HTMLElement;
  item.dataset.kind = kind;
  item.querySelector("b")!.textContent = code;
  item.querySelector("p")!.textContent = message;
  item.querySelector("pre")!.textContent = frame;

  const button = item.querySelector("button")!;
  if (place) {
    button.textContent = `line ${place.line}, column ${place.column}`;
    button.addEventListener("click", () => moveCaret(place));
  } else button.remove();
  list.append(item);
}
