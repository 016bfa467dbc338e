export const maxSourceBytes: number = 8 * 1024 * 1024;
export const maxDepth = 512;
/** The depth of a TypeScript AST. It is higher than markup's, since each link of `a + b + c` is one level. */
export const maxCodeDepth = 2000;
/** A fragment's code is repeated for each fragment around it. */
export const maxFragmentDepth = 16;
/** A `{const}` between two fragments nests the generated code one block deeper. */
export const maxFragments = 256;
