import { svelte } from "@sveltejs/vite-plugin-svelte";

const dynamicCompileOptions = ({ filename }) => ({ experimental: { async: filename.includes("/awaiting/") } });

export default { plugins: [svelte({ configFile: false, dynamicCompileOptions })] };
