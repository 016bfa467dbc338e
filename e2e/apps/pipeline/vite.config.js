import tidos from "tidos/vite";

export default { base: "/shop/", plugins: [tidos({ server: "src/server.js" })] };
