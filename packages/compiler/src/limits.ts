export const maxSourceBytes: number = 8 * 1024 * 1024;
export const maxDepth = 512;
/** In TypeScript's tree, each link of a chain such as `a + b + c` is a level, so it gets more of them. */
export const maxCodeDepth = 2000;
/** A fragment's code is repeated for each fragment around it. */
export const maxFragmentDepth = 16;
/** A `{const}` between two fragments nests the generated code one block deeper. */
export const maxFragments = 256;
