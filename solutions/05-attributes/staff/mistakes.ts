import type { Mistake } from "@dragonet/harness/lab";

function mistake(
  id: string,
  topic: string,
  description: string,
  edit: Mistake["edits"][number],
): Mistake {
  return { id, topic, description, edits: [edit] };
}

export const mistakes: Mistake[] = [
  mistake(
    "direction-unchecked",
    "check/directions",
    "Lets a production define one of its inputs.",
    {
      file: "evaluator/check.ts",
      find: 'definitions > 0 ? "wrong-direction" : null',
      replace: "null",
    },
  ),
  mistake("cycle-with-tail", "topological/cycles", "Reports the way to a cycle as part of it.", {
    file: "evaluator/cycle.ts",
    find: "path.slice(path.indexOf(start))",
    replace: "path",
  }),
  mistake("goal-runs-again", "demand/laziness", "Runs a goal's rule although it has its value.", {
    file: "evaluator/demand.ts",
    find: "if (!graph.hasValue(goal)) path.push(goal);",
    replace: "path.push(goal);",
  }),
  mistake("zero-is-unset", "demand/values", "Takes a value of 0 for one that is not evaluated.", {
    file: "evaluator/graph.ts",
    find: "this.valueAt(site, place) === undefined",
    replace: "!this.valueAt(site, place)",
  }),
  mistake(
    "one-try-per-stop",
    "passes/values",
    "Leaves for the next sweep what has just become ready.",
    {
      file: "evaluator/passes.ts",
      find: "while (runReady(graph, due))",
      replace: "if (runReady(graph, due))",
    },
  ),
  mistake(
    "locals-forgotten",
    "classes/indirect",
    "Does not let an inherited attribute read a local.",
    {
      file: "evaluator/classify.ts",
      find: "new Set([...locals, ...needed])",
      replace: "new Set(needed)",
    },
  ),
  mistake("do-is-no-loop", "jumps/nested", "Forgets that `do` is a loop too.", {
    file: "c/jumps.ts",
    find: 'C.do.rule(enclosing.of("body"), [], (loop) => loop.id),',
    replace: "",
  }),
  mistake("unaligned", "frames/alignment", "Packs variables with no padding.", {
    file: "c/frames.ts",
    find: "alignUp(free, alignmentOf(type, records))",
    replace: "free",
  }),
  mistake("frame-ends-early", "frames/scopes", "Sizes a frame by the last free offset.", {
    file: "c/frames.ts",
    find: 'peak.of("body")',
    replace: 'freeAfter.of("body")',
  }),
  mistake("cast-keeps-value", "constants/conversions", "Folds a conversion without wrapping.", {
    file: "c/constants.ts",
    find: "convertNumber(operand, node)",
    replace: "operand",
  }),
  mistake(
    "and-ignores-unknown",
    "constants/choices",
    "Folds `1 && x` as if the left side decided.",
    {
      file: "c/constants.ts",
      find: "left === null || left === 0 ? left : right",
      replace: "right ?? left",
    },
  ),
  mistake("address-in-char", "statics/errors", "Lets an address be converted to `char`.", {
    file: "c/statics.ts",
    find: "sizeOf(type, records) === ADDRESS_SIZE ? known : null",
    replace: "known",
  }),
  mistake("dead-break-counts", "returns/loops", "Counts a `break` that nothing reaches.", {
    file: "c/returns.ts",
    find: "| rest : first;",
    replace: "| rest : first | (rest & BREAKS);",
  }),
  mistake("continue-skips-step", "unset/loops", "Forgets that `continue` leads to a loop's step.", {
    file: "c/unset.ts",
    find: 'C.loop.rule(before.of("step"), endOfBody, union),',
    replace: "",
  }),
  mistake("and-always-runs", "unset/conditions", "Assumes that the right side of `&&` ran.", {
    file: "c/unset.ts",
    find: 'C.and.rule(ifFalse, [ifFalse.of("left"), ifFalse.of("right")], union),',
    replace: 'copy(C.and, ifFalse, ifFalse.of("right")),',
  }),
  mistake("goto-shares-space", "frames/goto", "Lets blocks share space in spite of a label.", {
    file: "c/frames.ts",
    find: "labelsOf(node).length > 0",
    replace: "false",
  }),
];
