export * as api from "tidos";
export * as internal from "tidos/internal";
