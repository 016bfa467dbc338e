import Prism from "prismjs";

const css = Prism.languages.css!;
const javascript = Prism.languages.javascript!;
const markup = Prism.languages.markup!;

// Colour only: braces that nest deeper than this just look plain.
const braces = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const expression = {
  pattern: new RegExp(braces),
  inside: { brace: /^\{(?:(?:[#:]|\/(?!\*))[\w:]*)?|\}$/, rest: javascript },
};

const tidos: Prism.Grammar = {
  frontmatter: { pattern: /^---\n[\s\S]*?\n---/, inside: { fence: /^---|---$/, rest: javascript } },
  style: { pattern: /(<style[^>]*>)[\s\S]*?(?=<\/style>)/, lookbehind: true, inside: css },
  comment: /<!--[\s\S]*?-->/,
  element: {
    pattern: new RegExp(String.raw`<\/?[A-Za-z][\w.:-]*(?:\s(?:[^<>{}"]|"[^"]*"|${braces})*)?\/?>`),
    inside: { tag: /^<\/?[\w.:-]+|\/?>$/, expression, string: /"[^"]*"/, "attr-name": /[^\s=]+/ },
  },
  expression,
};

const grammars = { css, javascript, markup, tidos };

/** Shows `text` in `element`, coloured. Prism escapes it. */
export function highlight(element: Element, text: string, language: keyof typeof grammars): void {
  element.innerHTML = Prism.highlight(text, grammars[language], language);
}
