import "./shared.css";

let scripts = 0;

export function count(): void {
  document.title = `SHARED ${++scripts}`;
}
