import { type Mistake, mistake } from "@dragonet/harness/lab";

export const mistakes: Mistake[] = [
  mistake(
    "direction-unchecked",
    "Lets a production define one of its inputs.",
    "check/directions",
    ["evaluator/check.ts", 'definitions > 0 ? "wrong-direction" : null', "null"],
  ),
  mistake("cycle-with-tail", "Reports the way to a cycle as part of it.", "topological/cycles", [
    "evaluator/cycle.ts",
    "path.slice(path.indexOf(start))",
    "path",
  ]),
  mistake("goal-runs-again", "Runs a goal's rule although it has its value.", "demand/laziness", [
    "evaluator/demand.ts",
    "if (!graph.hasValue(goal)) path.push(goal);",
    "path.push(goal);",
  ]),
  mistake("zero-is-unset", "Takes a value of 0 for one that is not evaluated.", "demand/values", [
    "evaluator/graph.ts",
    "this.valueAt(site, place) === undefined",
    "!this.valueAt(site, place)",
  ]),
  mistake(
    "one-try-per-stop",
    "Leaves for the next sweep what has just become ready.",
    "passes/values",
    ["evaluator/passes.ts", "while (runReady(graph, due))", "if (runReady(graph, due))"],
  ),
  mistake(
    "locals-forgotten",
    "Does not let an inherited attribute read a local.",
    "classes/indirect",
    ["evaluator/classify.ts", "new Set([...locals, ...needed])", "new Set(needed)"],
  ),
  mistake("do-is-no-loop", "Forgets that `do` is a loop too.", "jumps/nested", [
    "c/jumps.ts",
    'C.do.rule(enclosing.of("body"), [], (loop) => loop.id),',
    "",
  ]),
  mistake("unaligned", "Packs variables with no padding.", "frames/alignment", [
    "c/frames.ts",
    "alignUp(free, alignmentOf(type, records))",
    "free",
  ]),
  mistake("frame-ends-early", "Sizes a frame by the last free offset.", "frames/scopes", [
    "c/frames.ts",
    'peak.of("body")',
    'freeAfter.of("body")',
  ]),
  mistake("cast-keeps-value", "Folds a conversion without wrapping.", "constants/conversions", [
    "c/constants.ts",
    "convertNumber(operand, node)",
    "operand",
  ]),
  mistake(
    "and-ignores-unknown",
    "Folds `1 && x` as if the left side decided.",
    "constants/choices",
    ["c/constants.ts", "left === null || left === 0 ? left : right", "right ?? left"],
  ),
  mistake("address-in-char", "Lets an address be converted to `char`.", "statics/errors", [
    "c/statics.ts",
    "sizeOf(type, records) === ADDRESS_SIZE ? known : null",
    "known",
  ]),
  mistake("dead-break-counts", "Counts a `break` that nothing reaches.", "returns/loops", [
    "c/returns.ts",
    "| rest : first;",
    "| rest : first | (rest & BREAKS);",
  ]),
  mistake("continue-skips-step", "Forgets that `continue` leads to a loop's step.", "unset/loops", [
    "c/unset.ts",
    'C.loop.rule(before.of("step"), endOfBody, union),',
    "",
  ]),
  mistake("and-always-runs", "Assumes that the right side of `&&` ran.", "unset/conditions", [
    "c/unset.ts",
    'C.and.rule(ifFalse, [ifFalse.of("left"), ifFalse.of("right")], union),',
    'copy(C.and, ifFalse, ifFalse.of("right")),',
  ]),
  mistake("goto-shares-space", "Lets blocks share space in spite of a label.", "frames/goto", [
    "c/frames.ts",
    "labelsOf(node).length > 0",
    "false",
  ]),
];
