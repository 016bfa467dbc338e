// The language's blocks: how each is written, and what it does.
import { type CompletionItem, CompletionItemKind, type Hover, InsertTextFormat } from "vscode-languageserver";
import { blockKeyword, type blockKeywords, type Node, type Span, type Tag } from "#compiler";
import type { ComponentFile } from "../document/component-file.ts";
import { openNodes } from "../document/tree.ts";

/** `snippet` is in the protocol's syntax, in which `${1:name}` is a placeholder. It lacks the opening brace. */
interface Form {
  label: string;
  snippet: string;
  description: string;
}

function form(label: string, snippet: string, description: string): Form {
  return { label, snippet, description };
}

function block(label: string, head: string, description: string, body = "\n\t$0\n"): Form {
  return form(`#${label}`, `#${label}${head}}${body}{/${label.split(" ")[0]}}`, description);
}

const caught = (description: string): Form => form(":catch", ":catch ${1:error}}", description);
const constant = form("const", "const ${1:name} = ${2:value}}", "Names a value for the rest of the block or element.");

/** The form that opens each block, and then the tags that may stand in it. */
const blocks: Record<keyof typeof blockKeywords, Form[]> = {
  IfBlock: [
    block("if", " ${1:condition}", "Renders its content if the condition is truthy."),
    form(":else if", ":else if ${1:condition}}", "Renders if this condition is the first that is truthy."),
    form(":else", ":else}", "Renders if no condition is truthy."),
  ],
  ForBlock: [
    block(
      "for",
      " ${2:item} in ${1:items}",
      "Renders its content for each value of an iterable. A second name gets the index.",
    ),
    form(":else", ":else}", "Renders if there were no items."),
  ],
  ForAwaitBlock: [
    block(
      "for await",
      " ${2:item} in ${1:source}",
      "Renders a row for each value of an async iterable, and streams them as they come.",
    ),
    form(":pending", ":pending}", "Stands after the rows until the source ends."),
    form(":else", ":else}", "Renders if there were no items."),
    caught("Follows the rows that came before an error."),
  ],
  MatchBlock: [
    block(
      "match",
      " ${1:value}",
      "Renders the first arm whose pattern fits the value.",
      "\n\t{:case ${2:pattern}}$0\n",
    ),
    form(
      ":case",
      ":case ${1:pattern}}",
      "An arm. Its pattern may have a guard: `{:case n if n > 0}`. `_` fits anything.",
    ),
  ],
  AwaitBlock: [
    block(
      "await",
      " ${1:promise}",
      "Shows its first part until the promise settles, and streams the rest in.",
      "\n\t$2\n{:then ${3:value}}\n\t$0\n",
    ),
    form(":then", ":then ${1:value}}", "Renders with the promise's value."),
    caught("Renders if the promise rejects, or the content fails."),
  ],
  TryBlock: [
    block(
      "try",
      "",
      "An error boundary: if its content fails, the `{:catch}` renders in its place.",
      "\n\t$1\n{:catch ${2:error}}\n\t$0\n",
    ),
    caught("Renders in place of the first part, if that fails."),
  ],
  SnippetBlock: [
    block("snippet", " ${1:Name}($2)", "A function that returns markup. With a capital, it can be used as a tag."),
  ],
  SlotBlock: [block("slot", ":${1:name}", "In a component's tag, passes its content as the prop of that name.")],
  FragmentBlock: [
    block("fragment", " ${1:name}", "Names a part of the markup, which the `only` option renders alone."),
  ],
};

const opens = ({ label }: Form): boolean => label.startsWith("#");

function formsOf(node: Node | undefined): Form[] {
  return node && node.type in blocks ? blocks[node.type as keyof typeof blocks] : [];
}

function blockAround(file: ComponentFile, offset: number): Node | undefined {
  return openNodes(file.tree, offset).findLast((node) => blockKeyword(node));
}

/** `word` runs from after the `{` to after any `}`. `around` is the file without it. */
export function completeBlocks(around: ComponentFile, word: Span, sign: string): CompletionItem[] {
  const parent = blockAround(around, word.start);
  const keyword = blockKeyword(parent);
  const bySign: Record<string, Form[]> = {
    "#": [...Object.values(blocks).flat().filter(opens), constant],
    ":": formsOf(parent).filter((each) => !opens(each)),
    "/": keyword ? [form(`/${keyword}`, `/${keyword}}`, `Ends the \`{#${keyword}}\`.`)] : [],
  };
  return bySign[sign]!.map(({ label, snippet, description }) => ({
    label,
    kind: CompletionItemKind.Keyword,
    filterText: label.startsWith(sign) ? label : sign + label,
    documentation: { kind: "markdown", value: description },
    insertTextFormat: InsertTextFormat.Snippet,
    textEdit: { range: around.rangeOf(word), newText: snippet },
  }));
}

/** The description of the keyword that starts a block's tag, if the cursor is on it. */
export function hoverBlock(file: ComponentFile, tag: Tag, offset: number): Hover | undefined {
  const written = file.slice(tag).slice(1).trimStart();
  const start = tag.end - written.length;
  const forms = [...formsOf(blockAround(file, tag.start + 1)), constant];
  const [found] = forms
    .filter(({ label }) => written.replace(/^\//, "#").startsWith(label))
    .sort((first, second) => second.label.length - first.label.length);
  if (!found || offset > start + found.label.length) return undefined;
  const range = file.rangeOf({ start, end: start + found.label.length });
  return { contents: { kind: "markdown", value: found.description }, range };
}
