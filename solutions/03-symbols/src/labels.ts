// Labels, for the `goto` extension.
//
// A label is the one name that may be used before it is declared, so each `goto` waits in
// `context.gotos` until its function has been read.

import type { ast } from "@dragonet/language";
import type { Context } from "./context.ts";
import { isMacro, placeOf } from "./names.ts";

export function declareLabel(context: Context, name: ast.Name): void {
  if (isMacro(context, name)) return;
  // #region extension goto
  // The table puts a label in the function scope, however many blocks are open.
  const earlier = context.lookup("label", name.text);
  if (earlier) {
    const message = `there is already a label '${name.text}', on ${placeOf(earlier)}`;
    context.report("duplicate-label", name, message);
  } else {
    context.bind(name, context.declare("label", name, "label"));
  }
  // #endregion
}

/** Called at the end of a function that has a `goto`, while its labels are still in sight. */
export function resolveGotos(context: Context, targets: ast.Name[]): void {
  // #region extension goto
  // Bind each to its label. Report a missing label once, however many jump to it.
  const missing = new Set<string>();
  for (const name of targets) {
    const label = context.lookup("label", name.text);
    if (label) {
      context.bind(name, label);
    } else if (!missing.has(name.text)) {
      missing.add(name.text);
      context.report("undefined-label", name, `this function has no label '${name.text}'`);
    }
  }
  // #endregion
}
