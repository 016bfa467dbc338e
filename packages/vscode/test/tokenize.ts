import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const require = createRequire(import.meta.url);
const grammarFiles = {
  "source.tidos": "../syntaxes/tidos.tmLanguage.json",
  "source.tidos.text": "../syntaxes/tidos-text.tmLanguage.json",
  "source.ts": "tm-grammars/grammars/typescript.json",
  "source.js": "tm-grammars/grammars/javascript.json",
  "source.css": "tm-grammars/grammars/css.json",
  "source.css.scss": "tm-grammars/grammars/scss.json",
};

await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => (scope in grammarFiles ? require(grammarFiles[scope]) : null),
});
const componentGrammar = await registry.loadGrammar("source.tidos");
export const textGrammar = await registry.loadGrammar("source.tidos.text");

/** The scopes, as VS Code's own tokenizer gives them, at the first place where `text` stands in `source`. */
export function scopesAt(source, text, grammar = componentGrammar) {
  const before = source.slice(0, source.indexOf(text)).split("\n");
  let state = textmate.INITIAL;
  let tokens;
  for (const line of source.split("\n").slice(0, before.length)) {
    ({ tokens, ruleStack: state } = grammar.tokenizeLine(line, state));
  }
  return tokens.find(({ endIndex }) => endIndex > before.at(-1).length).scopes.join(" ");
}
