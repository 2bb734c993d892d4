// Labels, for the `goto` extension.
//
// A label is the one name that may be used before it is declared, so each `goto` waits in
// `context.gotos` until its function has been read.

import { type ast, needsExtension } from "@dragonet/language";
import type { Context } from "./context.ts";
import { isMacro, placeOf } from "./names.ts";

export function declareLabel(context: Context, name: ast.Name): void {
  if (isMacro(context, name)) return;
  // TODO (extension goto)
  // The table puts a label in the function scope, however many blocks are open.
  throw needsExtension("goto");
}

/** Called at the end of a function that has a `goto`, while its labels are still in sight. */
export function resolveGotos(context: Context, targets: ast.Name[]): void {
  // TODO (extension goto)
  // Bind each to its label. Report a missing label once, however many jump to it.
  throw needsExtension("goto");
}
