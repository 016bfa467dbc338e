import { textOf } from "../output/pieces.ts";
import type { Body, Writer } from "../output/writer.ts";
import { splitHead } from "./head-entries.ts";
import type { HeadGroup } from "./marks.ts";

export function headGroup(out: Writer, body: Body, isDefault: boolean): HeadGroup {
  const content = out.fork({ blocks: "refused", inDefaultHead: isDefault });
  content.asText = true;
  content.run(body);
  return { kind: "head", isDefault, content, entries: content.hasHoles ? undefined : splitHead(textOf(content)) };
}

/** `<head>` */
export function head(out: Writer, body: Body, isDefault = false): void {
  out.marks.push(headGroup(out, body, isDefault || out.context.inDefaultHead === true));
}
