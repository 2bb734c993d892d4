import { type Mistake, mistake } from "@dragonet/harness/lab";

const ANALYSES = "Every later analysis and pass uses the flow graph and the solver.";
const WHOLE = "The optimised programs go through every pass.";

export const mistakes: Mistake[] = [
  mistake(
    "return-falls-through",
    "A block that ends in a return is given the next block as a successor.",
    "graph/branches",
    ["analysis/graph.ts", ' && op !== "return" && end', " && end"],
    ANALYSES,
  ),
  mistake(
    "text-order",
    "Blocks are visited by number, which can take a round for each block.",
    "solver/order",
    [
      "analysis/solver.ts",
      "forward ? visitingOrder(successors) :",
      "forward ? [...successors.keys()] :",
    ],
  ),
  mistake(
    "one-round",
    "The solver visits each block once, so nothing flows round a loop.",
    "liveness/loops",
    ["analysis/solver.ts", "waiting.includes(1); round++", "round < 1; round++"],
    ANALYSES,
  ),
  mistake(
    "first-definition",
    "A block generates its first definition of a temporary, not its last.",
    "reaching/loops",
    ["analysis/reaching.ts", "item(indexes, indexes.length - 1)", "item(indexes, 0)"],
    "Branches and loops both join several definitions.",
  ),
  mistake(
    "inexact-product",
    "Products are folded with `*`, which loses the low bits of a large one.",
    "constants/folding",
    ["passes/fold.ts", "Math.imul(a, b)", "(a * b) | 0"],
  ),
  mistake(
    "both-sides-taken",
    "Facts flow along both sides of a decided branch.",
    "constants/flow",
    ["passes/constants.ts", "(known?.get(onlyNext) ?? to) === to", "true"],
  ),
  mistake(
    "stale-copy",
    "A copy is still used after its source has changed.",
    "copies/local",
    [
      "passes/copies.ts",
      "if (this.sources.get(taker) === result) this",
      "if (taker === result) this",
    ],
    WHOLE,
  ),
  mistake(
    "dead-call",
    "A call is dropped when its result is not used.",
    "dead/assignments",
    ["passes/dead.ts", "isAssignment(instruction) && (!live", "(!live"],
    WHOLE,
  ),
  mistake(
    "dominators-in-one-round",
    "One round is taken to be enough for dominators, which is so only without tangled cycles.",
    "dominators/awkward",
    ["analysis/dominators.ts", "if (parent !== parents[block]) changed = true;", ""],
  ),
  mistake(
    "everything-commutes",
    "The operands of every operator are sorted, so a - b is taken for b - a.",
    "values/expressions",
    ["passes/values.ts", "isCommutative(operator) ? operands.sort() : operands", "operands.sort()"],
  ),
  mistake("loads-never-expire", "A load is reused after a store or a call.", "values/memory", [
    "passes/values.ts",
    "memory.reads(instruction).map(numberOf)",
    '""',
  ]),
  mistake(
    "hoisted-fault",
    "A division or a load is hoisted although the loop might never have run it.",
    "invariants/faults",
    ["passes/invariants.ts", "(sureToRun || memory.isSafeAnywhere(instruction))", "true"],
  ),
  mistake(
    "hoisted-while-live",
    "An assignment is hoisted over a read of the old value.",
    "invariants/arithmetic",
    ["passes/invariants.ts", "!isLiveBefore(liveness, loop.header, instruction.result) &&", ""],
  ),
  mistake(
    "dead-results-ignored",
    "A result that is never read gets no edges, so it may overwrite a live register.",
    "interference/branches",
    ["mips/interference.ts", "live.delete(written);", "if (!live.delete(written)) continue;"],
    WHOLE,
  ),
  mistake("spills-the-dearest", "The node with the highest cost is spilled.", "colouring/spills", [
    "mips/colour.ts",
    "a.node.cost / a.degree - b.node.cost / b.degree",
    "b.node.cost - a.node.cost",
  ]),
  mistake(
    "narrow-forwarding",
    "A load after a store of a byte is replaced by the whole register.",
    "peephole/data",
    [
      "mips/peephole.ts",
      'if (store.mnemonic !== "sw" || load.mnemonic !== "lw") return false;',
      "",
    ],
  ),
  mistake(
    "shift-for-division",
    "Signed division by a power of two becomes a shift.",
    "code/constants",
    ["mips/patterns.ts", 'case "div":', 'case "div": return when(isPower, "sra", shift);'],
  ),
  mistake("no-immediates", "Every constant is loaded into a register first.", "code/constants", [
    "mips/patterns.ts",
    "if (short) out",
    "if (short && false) out",
  ]),
  mistake(
    "variables-stay-in-memory",
    "The passes are never run, so only the back end improves anything.",
    "leaderboard/matrix",
    ["index.ts", "generate(optimise(program))", "generate(program)"],
    "Each program of the leaderboard is a topic, and all have variables.",
  ),
];
