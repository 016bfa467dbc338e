// Babel overflows its stack on most code that nests too deeply, and so stops at once. But it reads `a.b.c…`, `a()()…`
// and `a + a + …` in a loop, and would spend many seconds on megabytes of them. So large code is scanned first.
import { names } from "../html/names.ts";
import { maxCodeDepth } from "../limits.ts";

/** Well past the limit, which the analysis applies exactly. The scan only guesses which `/` starts a pattern. */
const maxLinks = maxCodeDepth * 10;
/** Operators of several precedences add fewer levels than there are of them, so this is higher still. */
const maxOperators = maxCodeDepth * 100;

const token =
  /(\s+|\/\/.*|\/\*[^]*?\*\/)|([\p{ID_Continue}$#\\]+|"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?)|\?\.|[^]/uy;
const regExpRest = /(?:[^\\/[\n]+|\\.|\[(?:[^\\\]\n]+|\\.)*\]?)*\/?/y;
const templateText = /(?:[^`\\$]+|\\[^]|\$(?!\{))*(?:`|\$\{)?/y;

const linkStarts = names(". ?. ( [ ! `");
const wordOperators = names("as satisfies in instanceof");

/** The inside of one pair of brackets, or of a template's `${…}`. */
interface Level {
  links: number;
  operators: number;
  inTemplate: boolean;
}

/** Whether the TypeScript at the start of `text`, up to a `}` that it has not opened, holds too long a chain. */
export function hasLongChain(text: string): boolean {
  if (text.length < maxLinks) return false;
  const levels: Level[] = [{ links: 0, operators: 0, inTemplate: false }];
  let offset = 0;
  let previous = "operator" as "operand" | "dot" | "operator";
  const read = (pattern: RegExp): RegExpExecArray => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text)!;
    offset = pattern.lastIndex;
    return match;
  };

  while (offset < text.length && levels.length > 0) {
    const [found, trivia, word] = read(token);
    if (trivia) continue;
    const isOperand: boolean = word !== undefined && !(previous === "operand" && wordOperators.has(word));
    const level = levels.at(-1)!;
    const isLink: boolean = previous !== "operator" && linkStarts.has(found);
    const closes = found === ")" || found === "]" || found === "}";
    if (isLink && ++level.links > maxLinks) return true;
    if (!isLink && previous !== "dot") level.links = 0;
    // An operand right after another starts a new statement.
    if (found === "," || found === ";" || (isOperand && previous === "operand")) level.operators = 0;
    else if (!isOperand && !isLink && previous === "operand" && ++level.operators > maxOperators) return true;

    if (closes) levels.pop();
    if (found === "`" || (closes && level.inTemplate)) {
      const continues = read(templateText)[0].endsWith("${");
      if (continues) levels.push({ links: 0, operators: 0, inTemplate: true });
      previous = continues ? "operator" : "operand";
    } else if (found === "(" || found === "[" || found === "{") {
      levels.push({ links: 0, operators: 0, inTemplate: false });
      previous = "operator";
    } else if (found === "/" && previous === "operator") {
      read(regExpRest);
      previous = "operand";
    } else if (isLink) previous = found === "!" ? "operand" : "dot";
    else previous = isOperand || closes ? "operand" : "operator";
  }
  return false;
}
