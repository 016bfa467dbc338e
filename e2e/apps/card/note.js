import { html } from "tidos";

export const note = (text) => html`<p title=${text}>${text}</p>`;
