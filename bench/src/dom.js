import { parse } from "parse5";

/**
 * The tree that a browser builds from `html`, a line for each node. It leaves out what engines are free to differ in:
 * comments, white space around text and in `style`, the order of attributes and of the head, scope classes and the text
 * of styles. No page has a script, but Marko adds one to resume each element that has a spread.
 * @param {string} html
 */
export function describeDom(html) {
  return describeChildren(parse(html));
}

/**
 * @param {import("parse5").DefaultTreeAdapterTypes.ParentNode} parent
 * @returns {string[]}
 */
function describeChildren(parent) {
  /** @type {string[][]} */
  const children = [];
  let text = "";
  const endText = () => {
    if (text.trim()) children.push([JSON.stringify(text.trim().replace(/\s+/g, " "))]);
    text = "";
  };
  for (const node of parent.childNodes) {
    if ("value" in node) text += node.value;
    if (!("tagName" in node) || node.tagName === "script") continue;
    endText();
    if (node.tagName === "style") children.push(["<style>"]);
    else
      children.push([`<${node.tagName}${describeAttributes(node)}>`, ...describeChildren(node), `</${node.tagName}>`]);
  }
  endText();
  return (parent.nodeName === "head" ? children.sort() : children).flat();
}

/** @param {import("parse5").DefaultTreeAdapterTypes.Element} element */
function describeAttributes({ attrs }) {
  const described = attrs.map(({ name, value }) => {
    if (name === "style") return ` style=${JSON.stringify(value.replace(/\s|;$/g, ""))}`;
    const own = name === "class" ? value.replace(/\b(?:tidos|svelte)-\S+/g, "").trim() : value;
    return name === "class" && own === "" ? "" : ` ${name}=${JSON.stringify(own)}`;
  });
  return described.sort().join("");
}

/**
 * @param {string[]} actual
 * @param {string[]} expected
 * @param {string} what
 */
export function assertSameDom(actual, expected, what) {
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    if (actual[index] === expected[index]) continue;
    const before = expected.slice(Math.max(0, index - 3), index).join("");
    throw new Error(`${what} gives another DOM. After ${before} it has ${actual[index]}, not ${expected[index]}.`);
  }
}
