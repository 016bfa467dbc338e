import tidos from "tidos/rollup";

export default { input: "print.js", output: { dir: "rolled", sourcemap: true }, plugins: [tidos()] };
