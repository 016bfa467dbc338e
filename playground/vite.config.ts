import tidos from "tidos/vite";
import { defineConfig } from "vite";
import { tryTheLanguage } from "./try/plugin.ts";

export default defineConfig({
  plugins: [tidos({ server: "src/server.ts", styles: "linked", i18n: { defaultLocale: "en" } }), tryTheLanguage()],
  // The server's bundle is not minified, so that a stack trace stays readable, but it needs no doc comments.
  build: { rolldownOptions: { output: { comments: { jsdoc: false } } } },
  // Vite would find these only once a page asks for them, and might then reload that page.
  optimizeDeps: { include: ["htmx.org", "tidos/htmx"] },
});
