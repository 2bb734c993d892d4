// Extension `switch`. The body is lowered first, which collects its `case` labels wherever they are
// nested. The tests that choose among them come after it:
//
//       t = subject
//       goto dispatch
//       ...the body, with a label for each case...
//       goto break
//   dispatch:
//       ...tests of t...
//   break:

import { needsExtension, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, emit, emitJump, emitLabel, newLabel, type SwitchLabels } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import type { Statement } from "./nodes.ts";
import { comparisonFor } from "./operators.ts";
import { lowerStatement, openLoop } from "./statements.ts";

export function lowerSwitch(context: Context, statement: Statement<"switch">): void {
  // TODO (extension switch)
  // `openLoop` gives `break` its label, and `context.switches` is where the cases leave theirs.
  // With no `default`, a value that matches nothing leaves the switch. One test for each case is
  // right; a binary search is quicker.
  throw needsExtension("switch");
}

export function lowerCase(context: Context, statement: Statement<"case" | "default">): void {
  // TODO (extension switch)
  // Only a label, so control falls into it from above. The attribute `jumps` names its switch.
  throw needsExtension("switch");
}
