// Reads just enough of JavaScript to tell whether a value in a `js` template stands where an expression can.

/** Stands for a value in a template's text. */
export const placeholder = "\0";

export type Enclosure = "string" | "template" | "comment" | "regular expression";

// Each of these also matches a token that the end of the text cuts short.
const comment = /(?:\/\/|<!--).*|\/\*[^]*?(?:\*\/|$)/y;
const string = /(["'])(?:\\[^]|(?!\1)[^\\])*\1?/y;
const regularExpression = /\/(?:\\[^]|\[(?:\\[^]|[^\\\]])*\]?|[^\\/[])*\/?/y;
/** From the start of a template, or the end of a substitution, to the next of either. */
const templateText = /[`}](?:\\[^]|\$(?!\{)|[^\\`$])*(?:`|\$\{)?/y;
const otherToken = /\s+|[\p{ID_Continue}$]+|\+\+|--|\.\.\.|[^]/uy;

/** After these words a slash starts a regular expression. After any other word it divides. */
const operatorWord = /^(await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
/** A statement follows the parentheses after these. */
const conditionWord = /^(if|for|while|with)$/;
const operandEnd = /[\p{ID_Continue}$\]\0]$|\+\+|--/u;

/** What the first placeholder that is not in plain code stands in. */
export function findEnclosure(code: string): Enclosure | undefined {
  /** For each open bracket, what it belongs to. */
  const open: ("condition" | "template" | "other")[] = [];
  let openTemplates = 0;
  let offset = 0;
  let previous = "";
  let followsOperand = false;

  function read(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset;
    const text = pattern.exec(code)?.[0];
    offset += text?.length ?? 0;
    return text;
  }

  while (offset < code.length) {
    const first = code[offset];
    let text: string | undefined;
    let enclosure: Enclosure | undefined;
    if ((text = read(comment))) enclosure = "comment";
    else if ((text = read(string))) enclosure = "string";
    else if (!followsOperand && (text = read(regularExpression))) enclosure = "regular expression";
    else if (first === "`" || (first === "}" && open.at(-1) === "template")) {
      text = read(templateText)!;
      enclosure = "template";
    } else text = read(otherToken)!;

    if (text.includes(placeholder) && (enclosure || openTemplates > 0)) return enclosure ?? "template";
    if (enclosure === "comment" || !text.trim()) continue;

    const closed = first === ")" || first === "}" ? open.pop() : undefined;
    const opensSubstitution = enclosure === "template" && text.endsWith("${");
    openTemplates += Number(opensSubstitution) - Number(closed === "template");
    if (opensSubstitution) open.push("template");
    else if (first === "(" || first === "{") open.push(conditionWord.test(previous) ? "condition" : "other");

    // A keyword after a dot is only a property's name.
    const word = previous === "." ? `.${text}` : text;
    if (enclosure) followsOperand = !opensSubstitution;
    else if (first === ")") followsOperand = closed !== "condition";
    else followsOperand = operandEnd.test(text) && !operatorWord.test(word);
    previous = word;
  }
  return undefined;
}
