// How code says that it is not written yet. The grader tells this apart from a crash.

import type { Extension } from "./extensions.ts";

export const NOT_IMPLEMENTED = "NotImplemented";

/** `throw notImplemented("followSets")` */
export function notImplemented(what: string): Error {
  const error = new Error(`${what} is not implemented`);
  error.name = NOT_IMPLEMENTED;
  return error;
}

/** For an arm that no core program reaches: `throw needsExtension("switch")`. */
export function needsExtension(extension: Extension): Error {
  return notImplemented(`the ${extension} extension`);
}
