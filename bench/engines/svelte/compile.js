import { compile } from "svelte/compiler";

export default (source, filename) => compile(source, { filename, generate: "server", css: "injected" }).js.code;
