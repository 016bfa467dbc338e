/** Brings to life the buttons beside a number field, and shows the total price. The field also works alone. */
class CopyCounter extends HTMLElement {
  readonly #onPageShow = (): void => this.#showTotal();

  constructor() {
    super();
    this.addEventListener("input", () => this.#showTotal());
    this.addEventListener("click", ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      this.querySelector("input")?.stepUp(Number(target.value));
      this.#showTotal();
    });
  }

  connectedCallback(): void {
    this.#showTotal();
    // After Back, a browser fills the field in again with no `input` event.
    addEventListener("pageshow", this.#onPageShow);
  }

  disconnectedCallback(): void {
    removeEventListener("pageshow", this.#onPageShow);
  }

  #showTotal(): void {
    const input = this.querySelector("input");
    const output = this.querySelector("output");
    if (!input || !output) return;
    const total = input.valueAsNumber * Number(this.getAttribute("unit-price"));
    const euros = new Intl.NumberFormat(document.documentElement.lang, { style: "currency", currency: "EUR" });
    output.value = input.validity.valid ? euros.format(total) : "";
  }
}

customElements.define("copy-counter", CopyCounter);
