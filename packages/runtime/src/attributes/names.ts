// The keys of spread objects. A page spreads the same few again and again, so each is checked and encoded once.
import { badAttributeName } from "../errors.ts";
import { type Chunk, chunk } from "../output/buffer.ts";
import { type AttributeKind, attributeKind } from "./kinds.ts";

export interface Name {
  written: string;
  /** HTML ignores the case of names, so a merge must too. */
  key: string;
  kind: AttributeKind;
  /** ` name="` */
  opening: Chunk;
}

const htmlName = /^[^\0- "'<>/=\x7f-\x9f\p{Noncharacter_Code_Point}\p{Surrogate}]+$/u;
const xmlName = /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u;

const byTag = new Map<string, Map<string, Name>>();
/** Names and tags may come from requests, so the cache starts afresh when they add up to this many characters. */
const mostCharacters = 20_000;
let characters = 0;

function describe(tag: string, written: string, isXml: boolean): Name {
  if (!(isXml ? xmlName : htmlName).test(written)) throw badAttributeName(written);
  const lower = written.toLowerCase();
  return {
    written,
    key: isXml ? written : lower,
    kind: attributeKind(tag, lower, isXml),
    opening: chunk(` ${written}="`),
  };
}

/** Gives a function that checks and describes the names of one tag's attributes. */
export function namesOn(tag: string, isXml: boolean): (written: string) => Name {
  if (characters > mostCharacters) {
    byTag.clear();
    characters = 0;
  }
  const id = isXml ? `${tag} xml` : tag;
  const names = byTag.get(id) ?? new Map<string, Name>();
  return (written) => {
    let name = names.get(written);
    if (!name) {
      name = describe(tag, written, isXml);
      byTag.set(id, names.set(written, name));
      characters += id.length + written.length;
    }
    return name;
  };
}
