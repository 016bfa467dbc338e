import tidos from "tidos/vite";

export default { plugins: [tidos()], ssr: { noExternal: true }, build: { minify: true } };
