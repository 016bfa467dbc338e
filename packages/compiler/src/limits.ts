export const maxSourceBytes: number = 8 * 1024 * 1024;
export const maxDepth = 512;
/** The depth of a TypeScript AST. It is higher than markup's, since each link of `a + b + c` is one level. */
export const maxCodeDepth = 2000;
/** The code of a `{#fragment}` is repeated for each one around it. */
export const maxNamedFragmentDepth = 16;
/** A `{const}` between two of them nests the generated code one block deeper. */
export const maxNamedFragments = 256;
