export default { oxc: { jsx: { runtime: "automatic", importSource: "hono/jsx" } } };
