import { aspect } from "../../index.ts";
import { expect, expectNumbers, types } from "../tasks/types.ts";
import { If, Less } from "./syntax.ts";

export default aspect("conditions/types", types)
  .on(Less, ({ lhs, left, right }) => [
    lhs.type.constant("truth"),
    lhs.mismatches.augment([left.type, right.type], expectNumbers),
  ])
  .on(If, ({ lhs, test, yes, no }) => [
    lhs.type.is(yes.type),
    lhs.mismatches.augment([test.type], (earlier, found) => expect(earlier, found, "truth")),
    lhs.mismatches.augment([no.type, yes.type], expect),
  ]);
