import { html } from "tidos";

export const Tip = () =>
  html`<em>Tip</em><script type="module" src="./dialog.ts"></script><style global>em { background: url("./tile.svg") }</style>`;
