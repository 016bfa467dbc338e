import { names } from "#runtime/facts";

export { names };

export const htmlElements: ReadonlySet<string> = names(
  `a abbr acronym address applet area article aside audio b base basefont bdi bdo bgsound big blink blockquote body br
  button canvas caption center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt em embed
  fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img
  input ins kbd keygen label legend li link listing main map mark marquee math menu meta meter nav nobr noembed noframes
  noscript object ol optgroup option output p param picture plaintext pre progress q rb rp rt rtc ruby s samp script
  search section select selectedcontent slot small source span strike strong style sub summary sup svg table tbody td
  template textarea tfoot th thead time title tr track tt u ul var video wbr xmp`,
);

export const headings: ReadonlySet<string> = names("h1 h2 h3 h4 h5 h6");

/** The elements whose start tag closes an open `<p>`. */
export const endsParagraph: ReadonlySet<string> = names(
  `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2
  h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp`,
);

/** The children that each part of a table may have, besides `<script>`, `<style>` and `<template>`. */
export const tableChildren: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["table", names("caption colgroup col thead tbody tfoot tr")],
  ["colgroup", names("col")],
  ["thead", names("tr")],
  ["tbody", names("tr")],
  ["tfoot", names("tr")],
  ["tr", names("td th")],
]);

export const tableParts: ReadonlySet<string> = names("caption colgroup col thead tbody tfoot tr td th");
