import { page, view } from "tidos";
import { translate } from "tidos/i18n";
import Broken from "./Broken.tidos";
import Feed from "./Feed.xml.tidos";
import Mail from "./Mail.tidos";
import Note from "./Note.txt.tidos";
import { brokenNote } from "./note.js";

export function stackOf(work) {
  try {
    work();
  } catch (error) {
    return error.stack;
  }
}

const props = { name: "A & B" };

export const report = {
  mail: page(Mail, props, { lang: "de" }).toString(),
  subject: translate("de", "hello", props),
  text: view(Note, props),
  feed: view(Feed, props),
  componentStack: stackOf(() => view(Broken)),
  templateStack: stackOf(brokenNote),
};
