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

import { required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, emit, emitJump, emitLabel, newLabel, type SwitchLabels } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import type { Statement } from "./nodes.ts";
import { comparisonFor } from "./operators.ts";
import { lowerStatement, openLoop } from "./statements.ts";

export function lowerSwitch(context: Context, statement: Statement<"switch">): void {
  // #region extension switch
  // `openLoop` gives `break` its label, and `context.switches` is where the cases leave theirs.
  // With no `default`, a value that matches nothing leaves the switch. One test for each case is
  // right; a binary search is quicker.
  const end = openLoop(context, statement).break;
  const dispatch = newLabel(context, "dispatch");
  const labels: SwitchLabels = { cases: [], default: end };
  context.switches.set(statement.id, labels);

  const subject = lowerValue(context, statement.subject);
  emitJump(context, dispatch);
  lowerStatement(context, statement.body);
  emitJump(context, end);
  emitLabel(context, dispatch);
  labels.cases.sort((a, b) => a.value - b.value);
  search(context, subject, comparisonFor(">=", statement.subject.type), labels);
  emitLabel(context, end);
  // #endregion
}

// #region hidden
const MOST_CASES_TESTED_IN_TURN = 5;

/** The cases are in rising order, as the comparison `atLeast` sees it. */
function search(
  context: Context,
  left: tac.Operand,
  atLeast: tac.Comparison,
  labels: SwitchLabels,
): void {
  const { cases } = labels;
  if (cases.length <= MOST_CASES_TESTED_IN_TURN) {
    for (const { value, label } of cases) {
      emit(context, { op: "branch", type: "i32", comparison: "eq", left, right: value, label });
    }
    emitJump(context, labels.default);
    return;
  }
  const middle = cases.length >> 1;
  const right = required(cases[middle], "middle case").value;
  const label = newLabel(context, "upper");
  emit(context, { op: "branch", type: "i32", comparison: atLeast, left, right, label });
  search(context, left, atLeast, { ...labels, cases: cases.slice(0, middle) });
  emitLabel(context, label);
  search(context, left, atLeast, { ...labels, cases: cases.slice(middle) });
}
// #endregion

export function lowerCase(context: Context, statement: Statement<"case" | "default">): void {
  // #region extension switch
  // Only a label, so control falls into it from above. The attribute `jumps` names its switch.
  const owner = required(context.unit.attributes.jumps[statement.id], "switch of a case");
  const labels = required(context.switches.get(owner), "labels of a switch");
  const label = newLabel(context, statement.kind);
  if (statement.kind === "case") labels.cases.push({ value: statement.value, label });
  else labels.default = label;
  emitLabel(context, label);
  lowerStatement(context, statement.body);
  // #endregion
}
