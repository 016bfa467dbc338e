/** A style's CSS alone. In a whole document it ends with its source map, and in a fragment it need not. */
export function withoutMap(text: string): string {
  return text.replace(/\n\/\*# sourceMappingURL=\S* \*\/$/, "");
}
