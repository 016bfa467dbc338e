import { decodeSource } from "../decode.ts";

const declaredEncoding = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)["']/;

/** An SVG file's bytes as text. Its prolog may name an encoding, as Illustrator's does with ISO-8859-1. */
export function decodeSvg(bytes: Uint8Array, filename: string): string {
  const label = declaredEncoding.exec(new TextDecoder("latin1").decode(bytes.subarray(0, 200)))?.[1];
  const decoder = label ? decoderFor(label) : undefined;
  // A prolog that can be read as ASCII is not UTF-16, whatever it says.
  if (!decoder || decoder.encoding.startsWith("utf-")) return decodeSource(bytes, filename);
  return decoder.decode(bytes);
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    // The label is unknown, so UTF-8 is the best guess. `decodeSource` reports bytes that do not fit it.
    return undefined;
  }
}
