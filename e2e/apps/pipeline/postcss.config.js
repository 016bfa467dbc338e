const aliases = {
  postcssPlugin: "aliases",
  Rule(rule) {
    rule.selector = rule.selector.replace(":--heading", "h3");
  },
};

export default { plugins: [aliases] };
