import { type Mistake, mistake } from "@dragonet/harness/lab";

const ONE_PARSER = "Recognising, counting and building the forest share one algorithm.";

export const mistakes: Mistake[] = [
  mistake(
    "guide-ignores-follow",
    "A rest that can vanish does not let FOLLOW pass.",
    "guides/vanishing",
    ["slots.ts", "const guides = [setOf(follow, head)];", "const guides = [new Set<string>()];"],
    ONE_PARSER,
  ),
  mistake(
    "always-jumps",
    "Only the first alternative that passes is tried.",
    "recognise/choices",
    ["recognise.ts", "if (ll1) return passing[0] ?? null;", "return passing[0] ?? null;"],
    ONE_PARSER,
  ),
  mistake(
    "late-callers-forgotten",
    "A caller that comes after the call has returned is never resumed.",
    "recognise/empty",
    ["stack.ts", "for (const end of node.returns) this.add(label, caller, end);", ""],
    ONE_PARSER,
  ),
  mistake(
    "accepts-unfinished",
    "Reaching the end of the input accepts.",
    "recognise/choices",
    ["recognise.ts", "stack.root.returns.includes(tokens.length)", "matched === tokens.length"],
    ONE_PARSER,
  ),
  mistake("never-jumps", "An LL(1) nonterminal adds a descriptor too.", "counts/deterministic", [
    "recognise.ts",
    "if (ll1) return passing[0] ?? null;",
    "",
  ]),
  mistake(
    "no-test-before-calls",
    "A nonterminal is called without testing the rest of the alternative.",
    "counts/general",
    [
      "recognise.ts",
      "if (!slot.guide.has(",
      'if (slot.step.symbol.kind === "terminal" && !slot.guide.has(',
    ],
  ),
  mistake(
    "empty-fits-anywhere",
    "An empty production is put in every node of its head.",
    "forest/empty",
    ["forest.ts", "length === 0 ? from === to :", "length === 0 ? true :"],
  ),
  mistake("counts-in-doubles", "Trees are counted in floating point.", "trees/finite", [
    "trees.ts",
    "counts.set(node, sum);",
    "counts.set(node, BigInt(Number(sum)));",
  ]),
  mistake(
    "sharing-is-a-cycle",
    "A node that is met twice is taken for a cycle.",
    "trees/finite",
    [
      "trees.ts",
      "if (known !== undefined) return known;",
      "if (known !== undefined) cyclic = true;",
    ],
    "Forests with cycles share nodes too.",
  ),
  mistake(
    "productions-only",
    "Two splits of one production are not seen as an ambiguity.",
    "ambiguities/splits",
    ["trees.ts", "rival ?? one.production, -1)", "rival ?? one.production, 0)"],
  ),
  mistake(
    "first-choice",
    "The first choice is followed, even round a cycle.",
    "derivation/cycles",
    ["derivation.ts", "(child) => choices.has(child)", "() => true"],
  ),
];
