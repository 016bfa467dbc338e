import { format } from "prettier";
import * as plugin from "tidos/prettier";

export default (source) => format(source, { filepath: "Card.tidos", plugins: [plugin] });
