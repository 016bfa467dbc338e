import tidos from "tidos/vite";

export default { base: "/shop/", build: { sourcemap: true }, plugins: [tidos({ server: "src/server.ts" })] };
