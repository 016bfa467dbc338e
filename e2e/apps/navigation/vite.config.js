import tidos from "tidos/vite";

// Each build holds its own copy of the runtime, so that one process can serve two.
export default ({ command }) => ({
  plugins: [tidos({ server: "src/server.ts", styles: "linked" })],
  ssr: command === "build" ? { noExternal: true } : {},
});
