export default { oxc: { jsx: { runtime: "automatic", importSource: "@kitajs/html" } } };
