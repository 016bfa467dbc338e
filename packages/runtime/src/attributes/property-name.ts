/** The CSS property for a key of a style object, such as `font-size` for `fontSize`, or `undefined` if it is no name. */
export function propertyName(key: string): string | undefined {
  if (!/^[\w\-\x80-\uffff]+$/.test(key)) return undefined;
  return key.startsWith("--") ? key : key.replace(/[A-Z]|^m(?=s[A-Z])/g, (letter) => `-${letter.toLowerCase()}`);
}
