import { aspect } from "../../index.ts";
import { infix, printing } from "../tasks/printing.ts";
import { If, Less } from "./syntax.ts";

export default aspect("conditions/printing", printing)
  .on(Less, ({ lhs, left, right }) => [
    lhs.text.from([left.text, left.tightness, right.text, right.tightness], infix("<", 1)),
    lhs.tightness.constant(1),
  ])
  .on(If, ({ lhs, test, yes, no }) => [
    lhs.text.from([test.text, yes.text, no.text], (t, a, b) => `if ${t} then ${a} else ${b}`),
    lhs.tightness.constant(0),
  ]);
