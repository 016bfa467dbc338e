import tidos from "tidos/vite";
import { defineConfig } from "vite";
import { tryTheLanguage } from "./try/plugin.ts";

export default defineConfig({
  plugins: [tidos({ server: "src/server.ts", styles: "linked", i18n: { defaultLocale: "en" } }), tryTheLanguage()],
  // Vite would find htmx only once a page asks for it, and might then reload that page.
  optimizeDeps: { include: ["htmx.org"] },
});
