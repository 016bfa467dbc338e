/** Names the entries that explain these codes. The package holds the manual, so the path exists in every project. */
export function seeManual(codes: readonly string[]): string {
  return `See ${codes.join(", ")} in node_modules/tidos/docs/reference/diagnostics.md`;
}
