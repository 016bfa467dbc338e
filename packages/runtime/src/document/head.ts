import { textOf } from "../output/segments.ts";
import type { Body, Printer } from "../values/printer.ts";
import { withoutBlocks } from "../values/surroundings.ts";
import { splitHead } from "./head-entries.ts";
import type { HeadGroup } from "./hoisted.ts";

export function headGroup(out: Printer, body: Body, isDefault: boolean): HeadGroup {
  const content = out.fork({ ...withoutBlocks, inDefaultHead: isDefault });
  content.asText = true;
  content.run(body);
  return { kind: "head", isDefault, content, entries: content.hasHoles ? undefined : splitHead(textOf(content)) };
}

/** `<head>` */
export function head(out: Printer, body: Body, isDefault = false): void {
  out.hoist(headGroup(out, body, isDefault || out.surroundings.inDefaultHead));
}
