import { html } from "tidos";

export const note = (text) => html`<p>${text}</p>`;

export const brokenNote = (user) => html`<p>
  ${user.name}
</p>`;
