// Lab 12: a library of attribute grammars, on lab 5's evaluator.
//
//   const env = inherited<Env>("env", { copy: true });
//   const value = synthesized<number>("value");
//   const Num = production("Num", "Expr", { digits: field<number>() });
//   const Add = production("Add", "Expr", { left: "Expr", right: "Expr" });
//
//   const evaluation = aspect("evaluation", { Expr: { env, value } })
//     .on(Num, ({ lhs, digits }) => [lhs.value.is(digits)])
//     .on(Add, ({ lhs, left, right }) => [lhs.value.from([left.value, right.value], add)]);
//
//   compile(evaluation).evaluate(term, { given: [given(env, empty)] }).get(value);
//
// The notation is `ags` in @dragonet/language, where its types are too.

import { ags } from "@dragonet/language";

export const { inherited, synthesized, chained, self, local, field } = ags;
export const { production, computed, listOf, optionOf, tupleOf } = ags;
export const { aspect, merge, override, unique, tree, means, traversal } = ags;

export { testAbsolutely } from "./analysis/absolute.ts";
export { testExactly } from "./analysis/exact.ts";
export { planKennedyWarren } from "./analysis/kennedy-warren.ts";
export { planOrdered } from "./analysis/ordered.ts";
export {
  check,
  compile,
  type Evaluation,
  type Grammar,
  given,
  type Method,
  ordering,
} from "./grammar.ts";
export { describeRule } from "./rules/model.ts";
export { AspectError } from "./rules/problems.ts";
export { followPlan } from "./run/follow-plan.ts";
export { CycleError } from "./run/trees.ts";
export { BoundError, clauses, iterate, race } from "./visits/control.ts";
export { call, finish, report, Stepper, type Steps, type Visit } from "./visits/steps.ts";
