import tailwind from "@tailwindcss/vite";
import tidos from "tidos/vite";

export default { plugins: [tailwind(), tidos({ server: "src/server.js", cssLayer: "components" })] };
