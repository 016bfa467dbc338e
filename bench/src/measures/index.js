import { browser } from "./browser.js";
import { build } from "./build.js";
import { cold } from "./cold.js";
import { compile } from "./compile.js";
import { dev } from "./dev.js";
import { format } from "./format.js";
import { http, request } from "./http.js";
import { linked } from "./linked.js";
import { release } from "./release.js";
import { ascii, bytes, document, fragment, node24, string } from "./render.js";
import { scale } from "./scale.js";
import { size } from "./size.js";
import { workerd } from "./workerd.js";

/** @type {Record<string, import("../types.js").Measure>} */
export const measures = {
  request,
  cold,
  dev,
  bytes,
  ascii,
  node24,
  workerd,
  release,
  document,
  string,
  fragment,
  http,
  scale,
  compile,
  build,
  linked,
  browser,
  format,
  size,
};
