import { page } from "tidos";
import Page from "./Page.tidos";

export default { fetch: (request) => page(Page, { title: request.text() }).toResponse() };
