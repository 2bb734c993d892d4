import { type Mistake, mistake } from "@dragonet/harness/lab";

const LATER = "The later parts are built on this transformation.";
const FRAGMENTS = "Every way of joining fragments shares this code.";

export const mistakes: Mistake[] = [
  mistake("reachability-only", "Rules that never finish are kept.", "useless/unproductive", [
    "useless.ts",
    "if (kept.length === draft.bodies(name).length) continue;",
    "if (kept) continue;",
  ]),
  mistake("factors-once", "A new rule is not factored in its turn.", "factor/nested", [
    "factor.ts",
    "work.push({ name: rest, origin });",
    "",
  ]),
  mistake(
    "tail-before-action",
    "The loop goes before the action.",
    "left-recursion/direct",
    ["recursion.ts", "[...body.slice(1), tail]", "[...body.slice(1, -1), tail, ...body.slice(-1)]"],
    "Indirect recursion is removed by making it direct.",
  ),
  mistake("direct-only", "Indirect left recursion is left.", "left-recursion/indirect", [
    "recursion.ts",
    "done.push(name);",
    "",
  ]),
  mistake(
    "no-swap",
    "A moved action's value is left on top.",
    "empty/leading",
    ["empty.ts", "callee(first) ? [action(transforms.SWAP)] : []", "[]"],
    "Every removal of an empty rule moves its actions.",
  ),
  mistake("empty-sentence-lost", "A nullable start symbol is not seen to.", "empty/start", [
    "empty.ts",
    "[[nonterminal(draft.start)], ghost]",
    "[[nonterminal(draft.start)]]",
  ]),
  mistake(
    "nonassoc-as-left",
    "What is not right-associative is left.",
    "precedence/infix",
    ["precedence.ts", 'fixity === "left" || fixity === "postfix"', 'fixity !== "right"'],
    LATER,
  ),
  mistake(
    "stops-climbing",
    "A corner's production does not go on to its head.",
    "left-corner/levels",
    ["corner.ts", "[...others, rest]", "others"],
    LATER,
  ),
  mistake(
    "values-reversed",
    "A body's values are popped from the left.",
    "fragments/chain",
    ["fragments.ts", "return [...this.take(stack), last];", "return [last, ...this.take(stack)];"],
    FRAGMENTS,
  ),
  mistake(
    "names-shared",
    "Private names of two fragments collide.",
    "fragments/unite",
    ["fragments.ts", "const name = this.draft.fresh(wanted);", "const name = wanted;"],
    FRAGMENTS,
  ),
  mistake("levels-as-declared", "Levels are taken in order of appearance.", "reader/operators", [
    "data/reader.ts",
    ".sort(([one], [other]) => one - other)",
    "",
  ]),
  mistake("side-ignored", "Both operands must bind more tightly.", "printer/operators", [
    "data/printer.ts",
    "fixity?.side === side ? level : level + 1",
    "level + 1",
  ]),
];
