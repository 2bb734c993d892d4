// A small language as a grid. A folder is a level, and a file in it is one task for that level.
//
//               printing   names   types   evaluation
//   sums           x                 x         x
//   bindings       x         x       x         x
//   conditions     x                 x         x
//   sugar          x
//
// Generated rules and macros fill the empty cells. A larger language is a new file that merges
// this one with new cells, so a new level or a new task edits nothing that is here.

import { merge } from "../index.ts";
import bindingsEvaluation from "./bindings/evaluation.ts";
import bindingsNames from "./bindings/names.ts";
import bindingsPrinting from "./bindings/printing.ts";
import bindingsTypes from "./bindings/types.ts";
import conditionsEvaluation from "./conditions/evaluation.ts";
import conditionsPrinting from "./conditions/printing.ts";
import conditionsTypes from "./conditions/types.ts";
import sugarPrinting from "./sugar/printing.ts";
import sugar from "./sugar/syntax.ts";
import sumsEvaluation from "./sums/evaluation.ts";
import sumsPrinting from "./sums/printing.ts";
import sumsTypes from "./sums/types.ts";

export const calculator = merge(
  "calculator",
  merge("sums", sumsPrinting, sumsTypes, sumsEvaluation),
  merge("bindings", bindingsPrinting, bindingsNames, bindingsTypes, bindingsEvaluation),
  merge("conditions", conditionsPrinting, conditionsTypes, conditionsEvaluation),
  sugar,
  sugarPrinting,
);
