// Inline scripts, which run in the browser.
import { defineWarning } from "./define.ts";

const ownScript = 'In a component, write <script type="module" lang="ts"> to have it bundled.';

export const typesInScript = defineWarning(
  "types-in-script",
  () => `This script is sent as written, and a browser cannot run its TypeScript. ${ownScript}`,
);

export const bareImport = defineWarning(
  "bare-import",
  (name: string) =>
    `This script is sent as written, and a browser cannot find "${name.slice(0, 60)}" without an import map. ${ownScript}`,
);

export const nothingToMount = defineWarning(
  "nothing-to-mount",
  () =>
    "This script's default export is never called, since its file or snippet has no element of its own to call it for. " +
    "Wrap the markup in one, such as <div>, or run the code at the script's top level.",
);
