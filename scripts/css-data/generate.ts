// `npm run generate`: writes the table behind the warnings about misspelled CSS.
import { writeFileSync } from "node:fs";
import { path, text } from "./tables.ts";

writeFileSync(new URL(`../../${path}`, import.meta.url), text);
