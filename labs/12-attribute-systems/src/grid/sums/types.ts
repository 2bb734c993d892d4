import { aspect } from "../../index.ts";
import { expectNumbers, types } from "../tasks/types.ts";
import { Add, Mul, Num } from "./syntax.ts";

export default aspect("sums/types", types)
  .on(Num, ({ lhs }) => [lhs.type.constant("number")])
  .on(Add, ({ lhs, left, right }) => [
    lhs.type.constant("number"),
    lhs.mismatches.augment([left.type, right.type], expectNumbers),
  ])
  .on(Mul, ({ lhs, left, right }) => [
    lhs.type.constant("number"),
    lhs.mismatches.augment([left.type, right.type], expectNumbers),
  ]);
