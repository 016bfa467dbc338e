import { textOf } from "../output/segments.ts";
import type { Transform } from "../output/writer.ts";
import type { Body, Printer } from "./printer.ts";
import type { RenderContext } from "./render-context.ts";

/** Writes the markup of `body` as `transform` rewrites it. */
export function filter(out: Printer, body: Body, transform: Transform, context: RenderContext = out.context): void {
  const inner = out.fork(context);
  inner.asText = true;
  inner.transform = transform;
  const { quota } = out;
  const before = quota.used;
  const unflushed = out.offset - out.start;
  inner.run(body);
  if (inner.hasHoles) return out.embed(inner);
  // The bytes are about to be written again, and count only once. Those of `out` may have been counted meanwhile.
  quota.used = before + unflushed - (out.offset - out.start);
  if (inner.hoisted.length > 0) out.hoist(inner);
  out.raw(textOf(inner));
}
