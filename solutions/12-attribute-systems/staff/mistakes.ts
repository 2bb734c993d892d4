import { type Mistake, mistake } from "@dragonet/harness/lab";

const TESTS = "The circularity tests and the planners share their graphs and their cases.";

export const mistakes: Mistake[] = [
  mistake(
    "last-rule-wins",
    "An override loses to an original that comes later.",
    "aspects/overriding",
    ["rules/settle.ts", "overrides[0] ?? originals[0] ?? []", "group.at(-1) ?? []"],
  ),
  mistake("override-of-nothing", "An override with no original is accepted.", "aspects/problems", [
    "rules/settle.ts",
    'else if (originals.length === 0) blame("no-original", overrides);',
    "",
  ]),
  mistake(
    "copy-from-the-first",
    "A copy rule takes the leftmost sibling.",
    "generated/copy",
    ["rules/generate.ts", "children.slice(0, end).reverse()", "children.slice(0, end)"],
    "Wrappers, macros and computed trees rely on copy rules.",
  ),
  mistake("unit-seeds-the-fold", "A use rule folds from its unit.", "generated/use", [
    "rules/generate.ts",
    "use.combine(left, right))",
    "use.combine(left, right), use.unit)",
  ]),
  mistake("one-number-a-node", "Two draws in one production get one number.", "wrappers/unique", [
    "rules/wrap.ts",
    "next + earlier",
    "next",
  ]),
  mistake(
    "every-use-is-leftmost",
    "Each use of a macro's child passes it values.",
    "macros/sharing",
    ["rules/macros.ts", 'filling.isLeftmost || place.direction === "synthesized"', "true"],
  ),
  mistake("mirrored-postorder", "A postorder is the preorder reversed.", "traversals/orders", [
    "run/traverse.ts",
    '(direction === "left-to-right") === (order === "preorder")',
    'direction === "left-to-right"',
  ]),
  mistake(
    "one-round",
    "The merged graphs get one round, not a fixed point.",
    "absolute/recursion",
    [
      "analysis/absolute.ts",
      "if (extend(graphs, symbol, edges)) changed = true;",
      "extend(graphs, symbol, edges);",
    ],
    TESTS,
  ),
  mistake(
    "first-graph-only",
    "The exact test keeps one graph for each symbol.",
    "exact/merging",
    [
      "analysis/exact.ts",
      "if (known.get(symbol)?.has(key)) continue;",
      "if (known.get(symbol)?.size) continue;",
    ],
    TESTS,
  ),
  mistake(
    "strict-proxy",
    "A computed child's results wait for all its inputs.",
    "computed/feedback",
    ["run/computed.ts", "from === name && to === target.name", "from === name"],
  ),
  mistake(
    "induced-from-below",
    "Orders are not induced on children.",
    "ordered/visits",
    ["analysis/ordered.ts", ", ...production.children];", "];"],
    TESTS,
  ),
  mistake(
    "idle-children",
    "A child with nothing to yield is never visited.",
    "contexts/visits",
    [
      "analysis/kennedy-warren.ts",
      "offers.find(({ offer }) => this.isLast(offer))",
      "offers.find(({ offer }) => this.isLast(offer) && offer.synthesized.length > 0)",
    ],
    TESTS,
  ),
  mistake("zero-fails", "A clause that gives 0 or null is taken to fail.", "clauses/order", [
    "visits/control.ts",
    "if (output !== undefined) return output;",
    "if (output) return output;",
  ]),
  mistake("one-round-over", "An iteration runs one round past its bound.", "iteration/sets", [
    "visits/control.ts",
    "round < bound",
    "round <= bound",
  ]),
  mistake("first-to-finish", "A race ends with a rival that has lost.", "stepwise/races", [
    "visits/control.ts",
    "else running.delete(stepper);",
    "else return undefined;",
  ]),
];
