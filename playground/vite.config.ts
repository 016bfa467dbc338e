import tidos from "tidos/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [tidos({ server: "src/server.ts", i18n: { defaultLocale: "en" } })],
  // Vite would find htmx only once a page asks for it, and might then reload that page.
  optimizeDeps: { include: ["htmx.org"] },
});
