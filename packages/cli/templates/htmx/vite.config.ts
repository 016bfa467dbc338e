import tidos from "tidos/vite";
import { defineConfig } from "vite";

export default defineConfig({
  // With linked styles, the first page loads all the CSS that a swap may need.
  plugins: [tidos({ server: "src/server.ts", styles: "linked" })],
  // Vite would find these only once a page asks for them, and might then reload that page.
  optimizeDeps: { include: ["htmx.org", "tidos/htmx"] },
});
