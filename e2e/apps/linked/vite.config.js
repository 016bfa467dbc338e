import tidos from "tidos/vite";

export default ({ mode }) => ({
  base: "/app/",
  plugins: [tidos({ server: "src/server.ts", styles: mode === "inline" ? "inline" : "linked" })],
  build: { cssTarget: "chrome100", outDir: mode === "inline" ? "dist-inline" : "dist" },
});
