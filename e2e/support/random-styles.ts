import fc from "fast-check";

const tags = ["div", "section", "aside"];
const classes = ["a", "b", "c"];

export const attributes = fc
  .tuple(fc.subarray(classes), fc.constantFrom("", "", " data-on", ' id="x"'))
  .map(([names, other]) => (names.length > 0 ? ` class="${names.join(" ")}"` : "") + other);

function elements(depth: number, minLength: number): fc.Arbitrary<string> {
  if (depth === 0) return fc.constant("");
  const element = fc
    .tuple(fc.constantFrom(...tags), attributes, elements(depth - 1, 0))
    .map(([tag, written, children]) => `<${tag}${written}>${children}</${tag}>`);
  return fc.array(element, { minLength, maxLength: 3 }).map((all) => all.join(""));
}

export const markup = elements(4, 2);

function list(selector: fc.Arbitrary<string>) {
  return fc.array(selector, { minLength: 1, maxLength: 2 }).map((all) => all.join(", "));
}

function compound(depth: number, isNested: boolean): fc.Arbitrary<string> {
  const simple = fc.constantFrom(".a", ".b", ".c", "#x", "[data-on]", ":first-child", isNested ? "&" : ".a");
  const inner = () => list(selector(depth - 1, isNested));
  const pseudo = () =>
    fc
      .tuple(fc.constantFrom(":is(", ":where(", ":not(", ":has(", ":has(> ", ":has(+ ", ":nth-child(odd of "), inner())
      .map(([opening, selectors]) => `${opening}${selectors})`);
  const part = depth > 0 ? fc.oneof({ arbitrary: simple, weight: 2 }, { arbitrary: pseudo(), weight: 1 }) : simple;
  return fc
    .tuple(fc.constantFrom(...tags, "", "", "", "", "", "", "body", ":root"), fc.array(part, { maxLength: 2 }))
    .map(([type, parts]) => type + parts.join("") || "*");
}

function selector(depth: number, isNested: boolean): fc.Arbitrary<string> {
  const one = compound(depth, isNested);
  const step = fc.tuple(one, fc.constantFrom(" ", " ", " > ", " + ", " ~ ")).map((pair) => pair.join(""));
  const steps = fc.oneof(fc.constant([]), fc.array(step, { maxLength: 2 }));
  return fc.tuple(steps, one).map(([before, subject]) => before.join("") + subject);
}

/** Each `?` is to be replaced by declarations that tell its place from every other. */
function rule(depth: number, isNested: boolean): fc.Arbitrary<string> {
  const leading = isNested ? fc.constantFrom("", "", "&", "> ") : fc.constant("");
  const head = fc
    .tuple(leading, list(selector(2, isNested)))
    .map(([start, selectors]) => (start === "&" && /^[a-z*]/.test(selectors) ? "& " : start) + selectors);
  if (depth === 0) return head.map((selectors) => `${selectors} { ? }`);
  const nested = rule(depth - 1, true);
  const item = fc.oneof(
    fc.constantFrom("?", "?", "@media all { ? }"),
    nested,
    nested.map((inner) => `@supports (top: 0) { ? ${inner} ? }`),
  );
  return fc
    .tuple(head, fc.array(item, { minLength: 1, maxLength: 3 }))
    .map(([selectors, body]) => `${selectors} { ${body.join(" ")} }`);
}

const scopeRule = fc
  .tuple(selector(1, false), fc.option(selector(0, false)), fc.constantFrom("", "?", ":scope { ? }"), rule(1, true))
  .map(([start, limit, own, inner]) => `@scope (${start})${limit ? ` to (${limit})` : ""} { ${own} ${inner} }`);

export const probeCount = 48;

/** `z-index` shows which declaration wins, and each `--matched-…` whether its own applies at all. */
export const stylesheet = fc
  .array(fc.oneof(rule(0, false), rule(0, false), rule(1, false), rule(2, false), scopeRule), {
    minLength: 4,
    maxLength: 8,
  })
  .map((rules) => {
    let count = 0;
    return rules.join("\n").replaceAll("?", () => `z-index: ${++count}; --matched-${count % probeCount}: ${count};`);
  });
