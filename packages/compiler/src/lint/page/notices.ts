import { directiveKind, type Notice } from "#runtime/facts";
import type { Problem } from "../../diagnostics/define.ts";
import { droppedCode, missingLocals } from "../../diagnostics/page.ts";

/** A `js` template lifts no guard for a URL, and htmx's settings can hold one. */
function takesScript(attribute: string): boolean {
  const kind = directiveKind(attribute.toLowerCase());
  return kind !== "htmxUrl" && kind !== "htmxConfig";
}

/** The warning for what a render has noticed. */
export function describeNotice(notice: Notice): Problem {
  switch (notice.kind) {
    case "droppedCode":
      return droppedCode(notice.attribute, notice.key, takesScript(notice.attribute));
    case "missingLocals":
      return missingLocals(notice.key);
  }
}
