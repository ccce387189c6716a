/** A command line that cannot be run. The message names the cause and the fix. */
export class UsageError extends Error {}
