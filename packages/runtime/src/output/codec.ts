// Moves text and bytes into and out of the buffer, by the fastest means that the host has.
import { buffer, capacity } from "./buffer.ts";

/** Bytes that have been moved out of the buffer, in a form that only the codec knows. */
export interface Stored {
  readonly length: number;
}

interface Codec<Bytes extends Stored = Stored> {
  /** Writes UTF-8, for which `target` has room, and returns its length. */
  write(text: string, target: Uint8Array, offset: number): number;
  byteLength(text: string): number;
  /** Room for a whole output. Its bytes may have any value. */
  allocate(length: number): Uint8Array<ArrayBuffer>;
  /** Reads a stretch of the buffer that holds only ASCII. */
  ascii(start: number, end: number): string;
  store(start: number, end: number): Bytes;
  restore(stored: Bytes, target: Uint8Array, offset: number): void;
  decodeStored(stored: Bytes): string;
}

function webCodec(): Codec<Uint8Array> {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return {
    write: (text, target, offset) => encoder.encodeInto(text, target.subarray(offset)).written,
    byteLength: (text) => encoder.encode(text).length,
    allocate: (length) => new Uint8Array(length),
    ascii: (start, end) => decoder.decode(buffer.subarray(start, end)),
    store: (start, end) => buffer.slice(start, end),
    restore: (stored, target, offset) => target.set(stored, offset),
    decodeStored: (stored) => decoder.decode(stored),
  };
}

/** A class and not a literal, for the reason given at `listOf()`. */
class Latin1 implements Stored {
  declare readonly latin1: string;
  declare readonly length: number;

  constructor(latin1: string, length: number) {
    this.latin1 = latin1;
    this.length = length;
  }
}

type Write = (this: Uint8Array, text: string, offset: number, length: number) => number;
type Slice = (this: Uint8Array, start: number, end: number) => string;

/**
 * Bytes are stored as a Latin-1 string, which takes a quarter of the time that an ArrayBuffer does. Text that is not
 * ASCII is decoded by way of UTF-16, which takes a third of the time that V8's decoder does.
 */
function nodeCodec({ Buffer, isAscii, transcode }: typeof import("buffer")): Codec<Latin1> {
  const methods = Buffer.prototype as Record<"utf8Write" | "latin1Write", Write> &
    Record<"utf8Slice" | "latin1Slice", Slice>;
  const { utf8Write, latin1Write, utf8Slice, latin1Slice } = methods;
  const scratch = new Uint8Array(capacity);
  // Between two holes there is often just a line break, which is not worth a call into the host.
  const ascii = (start: number, end: number): string =>
    end - start === 1 ? String.fromCharCode(buffer[start]!) : latin1Slice.call(buffer, start, end);
  return {
    write: (text, target, offset) => utf8Write.call(target, text, offset, target.length - offset),
    byteLength: (text) => Buffer.byteLength(text),
    // Not filling it with zeros pays only for a large one.
    allocate: (length) =>
      length < 8192 ? new Uint8Array(length) : new Uint8Array(Buffer.allocUnsafeSlow(length).buffer),
    ascii,
    store: (start, end) => new Latin1(ascii(start, end), end - start),
    restore({ latin1, length }, target, offset) {
      if (length === 1) target[offset] = latin1.charCodeAt(0);
      else latin1Write.call(target, latin1, offset, length);
    },
    decodeStored({ latin1, length }) {
      latin1Write.call(scratch, latin1, 0, length);
      if (length < 1024) return utf8Slice.call(scratch, 0, length);
      const bytes = scratch.subarray(0, length);
      return isAscii(bytes) ? latin1 : transcode(bytes, "utf8", "utf16le").toString("utf16le");
    },
  };
}

export const isNode: boolean = (globalThis.navigator?.userAgent ?? "Node").startsWith("Node");

function chooseCodec(): Codec {
  // Other hosts imitate Node's Buffer, but their own web APIs are the fast ones.
  const node = isNode ? globalThis.process?.getBuiltinModule?.("buffer") : undefined;
  return node?.transcode && "latin1Write" in node.Buffer.prototype ? nodeCodec(node) : webCodec();
}

export const codec: Codec = chooseCodec();
