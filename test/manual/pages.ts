// Reads the Markdown of the project: its fenced examples, its links and its anchors.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Slugger from "github-slugger";
import { marked, type Token } from "marked";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

const inFolder = (folder: string) => readdirSync(join(checkout, folder)).map((name) => `${folder}/${name}`);

export const manual = readdirSync(join(checkout, "docs"), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".md"))
  .map((path) => `docs/${path.replaceAll("\\", "/")}`);

/** Paths from the checkout. */
export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...manual,
  ...["playground", "bench", ...inFolder("packages")]
    .map((folder) => `${folder}/README.md`)
    .filter((path) => existsSync(join(checkout, path))),
];

export const read = (page: string) => readFileSync(join(checkout, page), "utf8");

export function tokensOf(markdown: string) {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

export interface Block {
  language: string;
  /** What follows the language on the fence: a file's name, `output`, `page` or `error=code`. */
  words: string[];
  name: string | undefined;
  text: string;
  line: number;
}

export function blocksOf(markdown: string): Block[] {
  let offset = 0;
  return tokensOf(markdown).flatMap((token) => {
    if (token.type !== "code") return [];
    const [language = "", ...words] = (token.lang ?? "").split(/\s+/) as string[];
    offset = Math.max(offset, markdown.indexOf(token.raw, offset)) + 1;
    const line = markdown.slice(0, offset).split("\n").length;
    return { language, words, name: words.find((word) => /\.\w+$/.test(word)), text: `${token.text}\n`, line };
  });
}

/** The blocks that have a name, as files. Of two with one name, the later counts. */
export function filesOf(blocks: Block[]): Record<string, string> {
  return Object.fromEntries(blocks.flatMap(({ name, text }) => (name ? [[name, text]] : [])));
}

export function linksOf(markdown: string): string[] {
  return tokensOf(markdown).flatMap((token) => {
    if (token.type === "link" || token.type === "image") return token.href;
    return token.type === "html" ? [...token.raw.matchAll(/\b(?:href|src)="([^"]*)"/g)].map((match) => match[1]!) : [];
  });
}

const plainText = (token: any): string => token.tokens?.map(plainText).join("") ?? token.text;

/** As GitHub makes them. */
export function anchorsOf(markdown: string) {
  const slugger = new Slugger();
  return tokensOf(markdown).flatMap((token) => (token.type === "heading" ? slugger.slug(plainText(token)) : []));
}
