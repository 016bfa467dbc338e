// Symbols, because JSON cannot forge one. Registered ones, because a server may hold two copies of this runtime.
export const htmlBrand: unique symbol = Symbol.for("tidos.html");
export const rawBrand: unique symbol = Symbol.for("tidos.raw");
export const scriptBrand: unique symbol = Symbol.for("tidos.script");
export const componentBrand: unique symbol = Symbol.for("tidos.component");
/** On a compiled component: what makes the real one, at its first render. */
export const loadBrand: unique symbol = Symbol.for("tidos.load");
export const xmlBrand: unique symbol = Symbol.for("tidos.xml");
export const textBrand: unique symbol = Symbol.for("tidos.text");
export const renderBrand: unique symbol = Symbol.for("tidos.render");
export const contextBrand: unique symbol = /* @__PURE__ */ Symbol.for("tidos.context");
export const fragmentsBrand: unique symbol = Symbol.for("tidos.fragments");
/** On a slot: the page where it was written, and the method that prints it in any other. */
export const pageBrand: unique symbol = Symbol.for("tidos.page");
export const foreignBrand: unique symbol = Symbol.for("tidos.foreign");
