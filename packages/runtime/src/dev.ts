// What a page does only while a Vite dev server runs. In a build, the plugin puts empty functions in their place.
import { nonceAttribute, printAttribute } from "./attributes/text.ts";

interface DevServer<Linker> {
  /** The URLs of the scripts that keep the open page up to date. */
  scripts: string[];
  /** With `styles: "linked"`, the linker of the runtime that Vite loaded. */
  linker?: Linker;
  onError?(error: unknown, late: boolean): void;
}

function devServer<Linker>(): DevServer<Linker> | undefined {
  return (globalThis as Record<symbol, DevServer<Linker> | undefined>)[Symbol.for("tidos.dev")];
}

/** Entries for the head of a whole document. */
export function devHead(nonce: string | undefined): string[] {
  const server = devServer();
  if (!server) return [];
  // Without `async`, a script would wait for the end of a streamed page.
  const scripts = server.scripts.map(
    (url) => `<script type="module"${printAttribute("src", url)} async${nonceAttribute(nonce)}></script>`,
  );
  // Vite reads the nonce for the styles that it adds from this tag.
  return nonce ? [`<meta property="csp-nonce"${nonceAttribute(nonce)}>`, ...scripts] : scripts;
}

export function devLinker<Linker>(): Linker | undefined {
  return devServer<Linker>()?.linker;
}

/** A late error may come after the response has begun. */
export function noteError(error: unknown, late: boolean): void {
  devServer()?.onError?.(error, late);
}
