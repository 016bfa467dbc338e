// Real sources: the compiler's fixtures, the manual's examples, the playground and govuk-frontend's pages.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { examples } from "../../../test/manual/examples.ts";
import { checkout } from "../../../test/manual/pages.ts";
import { behaviours } from "../../compiler/test/fixtures.ts";

export interface Sample {
  name: string;
  /** By name, with the entry first. */
  files: Record<string, string>;
  props?: object;
}

function filesIn(folder: string, extension: string, filename?: string): Sample[] {
  return readdirSync(join(checkout, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .sort()
    .map((path) => ({ name: path, files: { [filename ?? path]: readFileSync(join(checkout, folder, path), "utf8") } }));
}

export const fixtures: Sample[] = behaviours.map(({ name, files }) => ({
  name,
  files,
  props: JSON.parse(files["props.json"] ?? "{}"),
}));

const components = examples.filter(({ filename, error }) => filename.endsWith(".tidos") && !error);
export const manual: Sample[] = components.map(({ place, files }) => ({ name: place, files }));
/** These render with no props and no bundler. */
export const manualWithOutput = manual.filter((_, index) => components[index]!.output);

export const playground = filesIn("playground", ".tidos").filter(({ name }) => /^(src|try)\b/.test(name));
export const govuk = filesIn("node_modules/govuk-frontend", ".html", "main.tidos");

export const widths = [40, 100];
