// Constant folding: one synthesized attribute.
//
// Lowering skips an expression that folds, so only one that has no effect may fold. An operand
// that C would not evaluate does not count: `0 && f()` folds, and `f() && 0` does not.

import { type Attributes, ag, isArithmetic, notImplemented, type typed } from "@dragonet/language";
import { applyBinary, applyUnary, convertNumber } from "./arithmetic.ts";
import { aspect, evaluate, instances, otherwise } from "./aspect.ts";
import { C, EXPRESSION } from "./productions.ts";

export type Constants = Attributes["constants"];

/** The value of an arithmetic expression that folds, and null for any other expression. */
const folded = ag.synthesized<number | null>("folded", [EXPRESSION]);

export function constantAspect(): ag.Grammar {
  // TODO constantAspect
  // Seven productions can fold: those in `constantsOf`. Take care that 0 is a value and null is
  // not, and that a pointer such as `(char *)0` is not arithmetic.
  throw notImplemented("constantAspect");
}

export function constantsOf(tree: ag.Tree): Constants {
  const productions = [C.constant, C.convert, C.unary, C.binary, C.and, C.or, C.conditional];
  let nodes: ag.Node<typed.Expression>[] = [];
  for (const production of productions) nodes = nodes.concat(production.nodesIn(tree));
  const values = evaluate(constantAspect(), tree, instances(nodes, folded));
  const constants: Constants = {};
  for (const node of nodes) {
    const value = values.get(node, folded);
    if (value !== null) constants[node.data.id] = value;
  }
  return constants;
}

/** Whether a condition can turn out this way. A `for` with no condition always goes on. */
export function canBe(
  outcome: boolean,
  condition: typed.Expression | null,
  constants: Constants,
): boolean {
  if (condition === null) return outcome;
  if (condition.kind === "unary" && condition.operator === "!") {
    return canBe(!outcome, condition.operand, constants);
  }
  if (condition.kind === "logical") {
    const left = canBe(outcome, condition.left, constants);
    const right = canBe(outcome, condition.right, constants);
    const needsBoth = outcome === (condition.operator === "&&");
    return needsBoth ? left && right : left || right;
  }
  const value = constants[condition.id];
  return value === undefined || (value !== 0) === outcome;
}
