/** `tidos-` and 40 bits of a hash of `scopeId`. Among 10,000 files, two share a class once in 22,000 projects. */
export function scopeClass(scopeId: string): string {
  // 64-bit FNV-1a, folded so that its weak low bits do not stand alone.
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(scopeId))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  const mixed = BigInt.asUintN(64, (hash ^ (hash >> 32n)) * 0x9e3779b97f4a7c15n) >> 24n;
  return `tidos-${mixed.toString(32).padStart(8, "0")}`;
}

/** No scope class starts like this, so the loader finds all of its own with one selector. */
export const loaderClassPrefix = "tidos-x";

/** The class for which the loader of linked styles loads some files. */
export function loaderClass(id: string): string {
  return scopeClass(id).replace("tidos-", loaderClassPrefix);
}
