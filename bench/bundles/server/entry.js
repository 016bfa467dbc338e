import { page } from "tidos";
import Card from "../../engines/tidos/Card.tidos";

export default { fetch: (request) => page(Card, { title: "Hello", url: request.url }).toResponse() };
