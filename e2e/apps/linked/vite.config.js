import tidos from "tidos/vite";

/** The server learns where the hashed files are only when it starts. */
function renderBuiltUrl(file, { type }) {
  return type === "public" ? `/${file}` : { runtime: `process.argv[2] + ${JSON.stringify(file)}` };
}

export default ({ mode }) => ({
  base: "/app/",
  plugins: [tidos({ server: "src/server.ts", styles: mode === "inline" ? "inline" : "linked" })],
  build: { cssTarget: "chrome100", outDir: mode === "production" ? "dist" : `dist-${mode}` },
  experimental: mode === "cdn" ? { renderBuiltUrl } : {},
});
