import { defineError, defineWarning } from "./define.ts";

export const invalidSvg = defineError("invalid-svg", (reason: string) => `This SVG file cannot be read: ${reason}`);

export const scriptInSvg = defineError(
  "script-in-svg",
  (found: string) =>
    `This SVG file has ${found}, which would run as the page's own code. ` +
    "Remove it, or show the file with <img>, where nothing runs.",
);

export const pageWideRuleInSvg = defineWarning(
  "page-wide-rule-in-svg",
  (keyword: string) =>
    `This ${keyword} cannot be kept inside the picture, and may affect each page that shows it. ` +
    "Remove it, or show the file with <img>.",
);

export const missingFileInSvg = defineWarning(
  "missing-file-in-svg",
  (url: string) =>
    `There is no "${url}" beside this SVG file, so a browser will look for it beside the page. ` +
    "Add that file, or embed it in this one.",
);
