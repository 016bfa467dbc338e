import tidos from "tidos/rollup";

export default { input: "src/report.js", output: { dir: "rolled" }, plugins: [tidos({ i18n: {} })] };
