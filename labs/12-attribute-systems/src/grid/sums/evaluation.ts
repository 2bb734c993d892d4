import { aspect } from "../../index.ts";
import { evaluation } from "../tasks/evaluation.ts";
import { Add, Mul, Num } from "./syntax.ts";

export default aspect("sums/evaluation", evaluation)
  .on(Num, ({ lhs, digits }) => [lhs.value.is(digits)])
  .on(Add, ({ lhs, left, right }) => [lhs.value.from([left.value, right.value], (a, b) => a + b)])
  .on(Mul, ({ lhs, left, right }) => [lhs.value.from([left.value, right.value], (a, b) => a * b)]);
