import { aspect } from "../../index.ts";
import { evaluation } from "../tasks/evaluation.ts";
import { If, Less } from "./syntax.ts";

export default aspect("conditions/evaluation", evaluation)
  .on(Less, ({ lhs, left, right }) => [
    lhs.value.from([left.value, right.value], (a, b) => Number(a < b)),
  ])
  .on(If, ({ lhs, test, yes, no }) => [
    lhs.value.from([test.value, yes.value, no.value], (t, a, b) => (t ? a : b)),
  ]);
