import { page } from "tidos";
import { negotiate } from "tidos/i18n";
import Home from "./Home.tidos";

export default { fetch: (request) => page(Home, {}, { lang: negotiate(request) }) };
