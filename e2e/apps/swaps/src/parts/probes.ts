// Each probe has a scoped style, page-wide CSS and a script.
export { default as Card } from "./Card.tidos";
export { default as Choice } from "./Choice.tidos";
export { default as Row } from "./Row.tidos";
