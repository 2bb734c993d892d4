// A level of macros needs no file for any task, not even for those that are yet to be written.

import { aspect, means, production } from "../../index.ts";
import { If, Less } from "../conditions/syntax.ts";
import { Mul } from "../sums/syntax.ts";

export const Sq = production("Sq", "Expr", { e: "Expr" });
export const Max = production("Max", "Expr", { a: "Expr", b: "Expr" });

export default aspect("sugar", {})
  .on(Sq, ({ lhs, e }) => [means(lhs, Mul.pattern({ left: e, right: e }))])
  .on(Max, ({ lhs, a, b }) => [
    means(lhs, If.pattern({ test: Less.pattern({ left: a, right: b }), yes: b, no: a })),
  ]);
