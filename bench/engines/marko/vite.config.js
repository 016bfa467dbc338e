import marko from "@marko/vite";

// Unlinked, Marko adds no scripts for the browser to the page.
export default { plugins: [marko({ linked: false })] };
