import { html, LitElement } from "lit";

class GreetUser extends LitElement {
  static properties = { firstName: { attribute: "first-name" }, isLoud: { attribute: "is-loud", type: Boolean } };
  declare firstName: string;
  declare isLoud: boolean;

  render() {
    return html`<p>Hello, ${this.firstName}${this.isLoud ? "!" : "."}</p><slot></slot>`;
  }
}

customElements.define("greet-user", GreetUser);
