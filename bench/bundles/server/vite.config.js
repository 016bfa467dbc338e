import tidos from "tidos/vite";

// The runtime gets a file of its own, so that the component's markup and CSS are not counted as part of it.
const codeSplitting = { groups: [{ name: "runtime", test: /[\\/]tidos[\\/]dist[\\/]/ }] };

export default {
  plugins: [tidos()],
  ssr: { noExternal: true },
  build: { minify: true, rolldownOptions: { output: { codeSplitting, chunkFileNames: "[name].js" } } },
};
