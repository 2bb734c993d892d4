/** Thrown when work on a grammar outgrows a limit. The message names the limit. */
export class TooLarge extends Error {}
