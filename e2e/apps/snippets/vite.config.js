import tidos from "tidos/vite";

export default { plugins: [tidos({ server: "src/server.ts", styles: "inline" })] };
