import type { Mistake } from "@dragonet/harness/lab";

export const mistakes: Mistake[] = [
  {
    id: "loop-shares-its-start",
    description: "A loop goes back to the state that it shares with its neighbour.",
    topic: "nfa/repetition",
    edits: [{ file: "nfa.ts", find: "first = this.branchFrom(start)", replace: "first = start" }],
  },
  {
    id: "plus-is-star",
    description: "`+` lets the body be skipped.",
    topic: "nfa/repetition",
    edits: [{ file: "nfa.ts", find: 'if (kind !== "plus") ', replace: "" }],
  },
  {
    id: "closure-takes-one-step",
    description: "The closure follows one ε-edge from each seed, and no more.",
    topic: "dfa/closure",
    edits: [{ file: "dfa.ts", find: "reached.forEach(", replace: "seeds.forEach(" }],
  },
  {
    id: "last-rule-wins",
    description: "A tie goes to the later rule.",
    topic: "dfa/winners",
    edits: [{ file: "dfa.ts", find: "accepts < winner", replace: "accepts > winner" }],
  },
  {
    id: "cuts-on-the-last-character",
    description: "The alphabet is cut at the end of a range, not just after it.",
    topic: "dfa/ranges",
    edits: [{ file: "dfa.ts", find: ".add(high + 1)", replace: ".add(high)" }],
  },
  {
    id: "never-retracts",
    description: "The match ends where the DFA died, not where it last accepted.",
    topic: "scan/longest-match",
    edits: [{ file: "scanner.ts", find: "overshoot.push(pair);", replace: "end = at + 1;" }],
  },
  {
    id: "crlf-is-two-lines",
    description: "A carriage return and its line feed each start a line.",
    topic: "scan/positions",
    edits: [{ file: "positions.ts", find: "/\\r\\n?|\\n/g", replace: "/\\r|\\n/g" }],
  },
  {
    id: "comment-misses-double-star",
    description: "The rule for a block comment does not allow for `**/`.",
    topic: "tokens/comments",
    edits: [{ file: "c/rules.ts", find: 'comment-text "*"+ "/"', replace: 'comment-text "*/"' }],
  },
  {
    id: "octal-read-as-decimal",
    description: "A leading zero does not change the base.",
    topic: "tokens/numbers",
    edits: [{ file: "c/numbers.ts", find: "? 8 : 10", replace: "? 10 : 10" }],
  },
  {
    id: "char-is-unsigned",
    description: "`'\\xff'` is 255.",
    topic: "tokens/literals",
    edits: [{ file: "c/literals.ts", find: "value -= 256", replace: "value -= 0" }],
  },
  {
    id: "octal-escape-is-greedy",
    description: "An octal escape takes every digit that follows.",
    topic: "tokens/literals",
    edits: [{ file: "c/literals.ts", find: "[0-7]{1,3}", replace: "[0-7]+" }],
  },
];
