import { ran } from "./ran.ts";

customElements.define("own-element", class extends HTMLElement {});
ran("element");
