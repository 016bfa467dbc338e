import type { RenderState } from "../values/render-state.ts";
import type { Locals } from "./types.ts";

let watch: ((render: RenderState) => Locals) | undefined;

/** In dev, `create` makes the locals of each render that was given none, so that it can tell what is read of them. */
export function watchEmptyLocals(create: (render: RenderState) => Locals): void {
  watch = create;
}

export function emptyLocals(render: RenderState): Locals {
  return watch?.(render) ?? ({} as Locals);
}
