import solid from "vite-plugin-solid";

// No page here is hydrated, so Solid need not write its markers.
export default { plugins: [solid({ ssr: true, solid: { hydratable: false } })] };
