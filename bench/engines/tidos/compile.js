import { compile } from "tidos/compiler";

export default (source, filename) => compile(source, { filename }).code;
