/** Why a command cannot run, and what to do about it. It is printed without a stack. */
export class UsageError extends Error {}
