// The entry through which the compiler shares the runtime's facts about HTML, so that each stands once.
export { type AttributeKind, attributeKind, holdsCode } from "./attributes/kinds.ts";
export * from "./elements/facts.ts";
export { escape, inAttribute, inText } from "./output/escape.ts";
