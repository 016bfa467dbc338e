import { type Html, html } from "tidos";

enum Tone {
  Red,
}

export const label = (text: string): Html => html`${Tone[0]} <b>${text}</b>`;

export function brokenLabel(user?: { name: string }): Html {
  return html`<p>
    ${user!.name}
  </p>`;
}
