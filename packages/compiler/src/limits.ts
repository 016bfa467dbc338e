export const maxSourceBytes: number = 8 * 1024 * 1024;
export const maxDepth = 512;
/** In TypeScript's tree, each link of a chain such as `a + b + c` is a level, so it gets more of them. */
export const maxCodeDepth = 2000;
