import * as internal from "#runtime/internal";
import { generateFile } from "../src/compile.ts";
import { analyzeSvg } from "../src/compile-svg.ts";

/** The component for an SVG file. Its one import is the runtime's helpers, so it needs no module loader. */
export function svgComponent(source: string, filename = "logo.svg") {
  const { code } = generateFile(analyzeSvg(source, { filename }), { sourceMap: false });
  const body = code
    .replace(/import (\{.*\}) from "tidos\/internal"/, (_, names) => `const ${names.replaceAll(" as", ":")} = internal`)
    .replace(/export default (function ([\w$]+))/, "return $2; $1");
  return new Function("internal", body)(internal);
}
