import { build } from "./build.js";
import { compile } from "./compile.js";
import { http } from "./http.js";
import { bytes, document, fragment, string } from "./render.js";
import { scale } from "./scale.js";
import { size } from "./size.js";

export const measures = { bytes, document, string, fragment, http, scale, compile, build, size };
