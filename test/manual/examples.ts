import { type Block, blocksOf, filesOf, pages, read } from "./pages.ts";

export interface Example {
  place: string;
  filename: string;
  source: string;
  /** The example, and then the named blocks of its page, for it to import. */
  files: Record<string, string>;
  /** The code of the error that it shows. */
  error: string | undefined;
  output: Block | undefined;
  /** Whether its CSS is in a dialect that only Vite's pipeline reads. */
  needsPipeline: boolean;
}

const isOutput = (block: Block | undefined) => block?.words[0] === "output";

/** Each `tidos` block, and each other block that shows an output. */
function examplesOf(page: string): Example[] {
  const blocks = blocksOf(read(page));
  return blocks.flatMap((block, index) => {
    const output = isOutput(blocks[index + 1]) ? blocks[index + 1] : undefined;
    if (block.language !== "tidos" && !output) return [];
    const filename = block.name ?? `example.${block.language}`;
    const source = block.text;
    const others = { ...filesOf(blocks), ...filesOf(blocks.slice(0, index + 1)) };
    return {
      place: `${page}:${block.line}`,
      filename,
      source,
      files: { [filename]: source, ...others },
      error: block.words.find((word) => word.startsWith("error="))?.slice("error=".length),
      output,
      needsPipeline: /<style[^>]* lang=|@(apply|reference)\b/.test(source),
    };
  });
}

export const examples = pages.flatMap(examplesOf);
