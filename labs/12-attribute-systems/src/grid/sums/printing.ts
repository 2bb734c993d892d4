import { aspect } from "../../index.ts";
import { ATOM, infix, printing } from "../tasks/printing.ts";
import { Add, Mul, Num } from "./syntax.ts";

export default aspect("sums/printing", printing)
  .on(Num, ({ lhs, digits }) => [lhs.text.from([digits], String), lhs.tightness.constant(ATOM)])
  .on(Add, ({ lhs, left, right }) => [
    lhs.text.from([left.text, left.tightness, right.text, right.tightness], infix("+", 2)),
    lhs.tightness.constant(2),
  ])
  .on(Mul, ({ lhs, left, right }) => [
    lhs.text.from([left.text, left.tightness, right.text, right.tightness], infix("*", 3)),
    lhs.tightness.constant(3),
  ]);
