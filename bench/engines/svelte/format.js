import { format } from "prettier";
import * as plugin from "prettier-plugin-svelte";

export default (source) => format(source, { filepath: "Card.svelte", plugins: [plugin] });
