// Hands TypeScript and CSS to Prettier's own printers.
import type { Doc } from "prettier";
import { builders, printer, utils } from "prettier/doc";
import { unhandled } from "#compiler";
import type { Braces, CodePiece } from "./braces.ts";
import type { CodeCache, Rejects } from "./code-cache.ts";
import type { Source } from "./source.ts";

const { group, indent, lineSuffixBoundary, softline } = builders;

/** A name or a short path of names is its own formatted form, and most values are one. */
const shortPath = /^[\w$]+(?:\??\.[\w$]+){0,3}$/;
/** These break well by themselves, so the braces stay close to them, as in JSX. */
const huggedTypes =
  /^(?:(?:Array|Object|ArrowFunction|Function|(?:Optional)?Call|New|TaggedTemplate|Await)Expression|TemplateLiteral)$/;

/** Text whose lines keep their indentation. */
export function asWritten(text: string): Doc {
  return text.includes("\n") ? utils.replaceEndOfLine(text) : text;
}

function onOneLine(doc: Doc): string | undefined {
  if (typeof doc === "string") return doc;
  const { formatted } = printer.printDocToString(doc, { printWidth: Infinity, tabWidth: 2 });
  return formatted.includes("\n") ? undefined : formatted;
}

function withoutLastSemicolon(doc: Doc): Doc {
  if (typeof doc === "string") return doc.replace(/;$/, "");
  if (!Array.isArray(doc)) return doc.type === "group" ? { ...doc, contents: withoutLastSemicolon(doc.contents) } : doc;
  const last = doc.findLastIndex((part) => part !== "" && !(Array.isArray(part) && part.length === 0));
  return last < 0 ? doc : doc.with(last, withoutLastSemicolon(doc[last]!));
}

/**
 * Collects the code to format while the markup is printed. Each gets a placeholder that holds the code as written, and
 * `run()` fills in the formatted form. So code stays as it is if Prettier cannot parse it, or if the user has turned
 * `embeddedLanguageFormatting` off.
 */
export class Embedder {
  readonly #source: Source;
  readonly #jobs: ((cache: CodeCache) => Promise<void>)[] = [];
  #programCount = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  async run(cache: CodeCache): Promise<void> {
    for (const job of this.#jobs) await job(cache);
  }

  #later(fallback: string, format: (cache: CodeCache) => Promise<Doc | undefined>): Doc {
    const placeholder = [asWritten(fallback)];
    this.#jobs.push(async (cache) => {
      try {
        placeholder[0] = (await format(cache)) ?? placeholder[0]!;
      } catch (error) {
        if (process.env.PRETTIER_DEBUG) throw error;
      }
    });
    return placeholder;
  }

  /** The frontmatter, or the body of a `<style>` or `<script>`. `wrap` puts the formatted code in its place. */
  program(text: string, parser: string, wrap: (code: Doc) => Doc, rejects?: Rejects): Doc {
    const index = this.#programCount++;
    return this.#later(text, async (cache) => {
      const code = await cache.program(index, text, parser, rejects);
      return code === undefined ? undefined : wrap(code);
    });
  }

  /** With `oneLine`, code that needs more than a line stays as written. */
  braces(braces: Braces, { oneLine = false, inText = false } = {}): Doc {
    const text = this.#source.slice(braces);
    if (braces.staysAsWritten || this.#hasOuterComment(braces)) return asWritten(text);
    const plain = braces.parts.map((part) => (typeof part === "string" ? part : this.#plain(part)));
    if (!plain.includes(undefined)) return plain.join("");
    return this.#later(text, async (cache) => {
      const docs: Doc[] = [];
      for (const part of braces.parts) {
        const doc = typeof part === "string" ? part : (this.#plain(part) ?? (await this.#format(part, cache)));
        if (doc === undefined) return undefined;
        docs.push(doc);
      }
      const doc = braces.kind === "tag" ? layOutTag(braces, docs) : layOutValue(braces, docs, inText);
      return oneLine ? onOneLine(doc) : doc;
    });
  }

  /** Prettier sees only the pieces, and would lose a comment that stands beside one. */
  #hasOuterComment({ start, end, parts }: Braces): boolean {
    const edges = parts.flatMap((part) => (typeof part === "string" ? [] : [part.start, part.end]));
    const offsets = [start, ...edges, end];
    return offsets.some(
      (from, index) => index % 2 === 0 && /\/[/*]/.test(this.#source.text.slice(from, offsets[index + 1])),
    );
  }

  #plain(piece: CodePiece): string | undefined {
    const text = this.#source.slice(piece);
    return text.length <= 40 && shortPath.test(text) && !/^\d/.test(text) ? text : undefined;
  }

  async #format(piece: CodePiece, cache: CodeCache): Promise<Doc | undefined> {
    const text = this.#source.slice(piece);
    switch (piece.grammar) {
      case "expression":
        return cache.piece(text, "__ts_expression");
      case "declaration":
        return withoutLastSemicolon(await cache.piece(`const ${text}`, "babel-ts"));
      case "binding":
        return (await formatParameters(`(${text})`, cache))?.slice(1, -1);
      case "parameters":
        return formatParameters(text, cache);
      case "signature":
        return sliceDoc(await cache.piece(`function ${text} {}`, "babel-ts"), "function ".length, " {}".length);
      default:
        return unhandled(piece.grammar);
    }
  }
}

async function formatParameters(parameters: string, cache: CodeCache): Promise<string | undefined> {
  const formatted = onOneLine(await cache.piece(`function _${parameters} {}`, "babel-ts"));
  return /^function _(\(.*\)) \{\}$/.exec(formatted ?? "")?.[1];
}

/** Drops so many characters from the start and from the end of a doc's text. */
function sliceDoc(doc: Doc, fromStart: number, fromEnd: number): Doc {
  const mapText = (rewrite: (text: string) => string): Doc =>
    utils.mapDoc(doc, (part) => (typeof part === "string" ? rewrite(part) : part));
  let length = 0;
  mapText((text) => {
    length += text.length;
    return text;
  });
  let offset = 0;
  return mapText((text) => {
    const start = offset;
    offset += text.length;
    return text.slice(Math.max(0, fromStart - start), Math.max(0, length - fromEnd - start));
  });
}

/** A `//` comment in the code must end before the closing brace. */
function withBoundary(docs: Doc[]): Doc[] {
  return docs.toSpliced(-1, 0, lineSuffixBoundary);
}

function layOutTag({ parts }: Braces, docs: Doc[]): Doc {
  const isDeclaration = parts.some(
    (part) => typeof part !== "string" && /^(declaration|signature)$/.test(part.grammar),
  );
  return (isDeclaration ? undefined : onOneLine(withBoundary(docs))) ?? group(withBoundary(docs));
}

function firstCharacter(doc: Doc): string | undefined {
  return utils.findInDoc<string | undefined>(
    doc,
    (part) => (typeof part === "string" ? part[0] : undefined),
    undefined,
  );
}

function layOutValue({ parts }: Braces, docs: Doc[], inText: boolean): Doc {
  const [opener, code, closer] = docs as [Doc, Doc, Doc];
  // In text, `{{` is a literal brace.
  const padding = inText && opener === "{" && firstCharacter(code) === "{" ? " " : "";
  const { type = "" } = parts[1] as CodePiece;
  const body = huggedTypes.test(type) ? code : [indent([softline, code]), softline];
  return group(withBoundary([opener, padding, body, padding, closer]));
}
