import { defineError } from "./define.ts";

export const invalidSvg = defineError("invalid-svg", (reason: string) => `This SVG file cannot be read: ${reason}`);

export const scriptInSvg = defineError(
  "script-in-svg",
  (found: string) =>
    `This SVG file has ${found}, which would run as the page's own code. ` +
    "Remove it, or show the file with <img>, where nothing runs.",
);
