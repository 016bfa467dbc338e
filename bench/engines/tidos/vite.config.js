import tidos from "tidos/vite";

export default { plugins: [tidos()] };
