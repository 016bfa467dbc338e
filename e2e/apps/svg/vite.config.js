import tidos from "tidos/vite";

export default { plugins: [tidos({ server: "server.js" })] };
