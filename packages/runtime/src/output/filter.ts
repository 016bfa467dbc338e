import { textOf } from "./pieces.ts";
import type { Body, Context, Transform, Writer } from "./writer.ts";

/** Writes the markup of `body` as `transform` rewrites it. */
export function filter(out: Writer, body: Body, transform: Transform, context: Context = out.context): void {
  const inner = out.fork(context);
  inner.asText = true;
  inner.transform = transform;
  const { render } = out;
  const before = render.size;
  const pending = out.offset - out.start;
  inner.run(body);
  if (inner.hasHoles) return out.embed(inner);
  // The bytes are about to be written again, and count only once. Those of `out` may have been counted meanwhile.
  render.size = before + pending - (out.offset - out.start);
  if (inner.marks.length > 0) out.marks.push(inner);
  out.raw(textOf(inner));
}
