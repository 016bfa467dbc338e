import { build } from "./build.js";
import { compile } from "./compile.js";
import { format } from "./format.js";
import { http } from "./http.js";
import { linked } from "./linked.js";
import { ascii, bytes, document, fragment, node24, string } from "./render.js";
import { scale } from "./scale.js";
import { size } from "./size.js";

/** @type {Record<string, import("../types.js").Measure>} */
export const measures = {
  bytes,
  ascii,
  node24,
  document,
  string,
  fragment,
  http,
  scale,
  compile,
  build,
  linked,
  format,
  size,
};
