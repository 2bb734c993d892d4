// Lab 7's drawn cases: lab 6's C programs, and three-address code for the topics that C cannot reach.

import type { Generator } from "@dragonet/harness/lab";
import { generators as fromC } from "../../../06-ir/staff/generators.ts";
import { callee, caller, frames, names, temporaries } from "./convention.ts";
import { generator } from "./draft.ts";
import { blocks, bytes, conditions, constants, data, farStore } from "./instructions.ts";

export const generators: Generator[] = [
  ...fromC,
  generator("operators/constants", constants("+ - * / %")),
  generator("operators/bitwise", constants("& | ^ << >>")),
  generator("operators/comparison", constants("== != < <= > >=")),
  generator("operators/unsigned", constants("/u %u >>u <u <=u >u >=u")),
  generator("control/conditions", conditions),
  generator("memory/blocks", blocks),
  generator("memory/data", data),
  generator("convention/caller", caller),
  generator("convention/callee", callee),
  generator("convention/temporaries", temporaries),
  generator("convention/frames", frames),
  generator("convention/names", names),
  // Only the search for a counterexample uses these.
  { ...generator("memory/data", bytes), count: 0 },
  { ...generator("convention/frames", farStore), count: 0 },
];
