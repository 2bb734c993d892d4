// Bugs that students write in lab 1, in the order of the lab's parts.

import { type Mistake, mistake } from "@dragonet/harness/lab";

const C_RULES = "The lexer for C runs on the student's own automata and scanner.";

export const mistakes: Mistake[] = [
  mistake(
    "empty-class-is-epsilon",
    "Your NFA takes the empty class `[]` for ε, though it matches nothing at all.",
    "nfa/basics",
    [
      "nfa.ts",
      "const to = this.addState();\n    for",
      "const to = ranges.length === 0 ? start : this.addState();\n    for",
    ],
  ),
  mistake(
    "loop-shares-its-start",
    "One of your loops goes back to a state that it shares with its neighbour.",
    "nfa/repetition",
    ["nfa.ts", "first = this.branchFrom(start)", "first = start"],
  ),
  mistake(
    "loop-shares-its-end",
    "The edge that skips a `*` or a `?` lands inside its body, where a loop can still be taken.",
    "nfa/repetition",
    ["nfa.ts", "end = this.branchFrom(last)", "end = last"],
  ),
  {
    id: "plus-is-star",
    description: "Your `+` lets its body be skipped.",
    topic: "nfa/repetition",
    spreads: C_RULES,
    edits: [{ file: "nfa.ts", find: 'if (kind !== "plus") ', replace: "" }],
  },
  mistake(
    "start-is-state-zero",
    "Your DFA starts from state 0 of the NFA, and not from its `start`.",
    "dfa/closure",
    ["dfa.ts", "numberOf([nfa.start])", "numberOf([0])"],
  ),
  mistake(
    "sets-are-not-sorted",
    "A set of states that you find in two orders becomes two states of your DFA.",
    "dfa/closure",
    ["dfa.ts", "[...reached].sort((a, b) => a - b)", "[...reached]"],
  ),
  {
    id: "closure-takes-one-step",
    description: "Your closure follows one ε-edge from each state, and no more.",
    topic: "dfa/closure",
    spreads: C_RULES,
    edits: [{ file: "dfa.ts", find: "reached.forEach(", replace: "seeds.forEach(" }],
  },
  {
    id: "cuts-on-the-last-character",
    description: "You cut the alphabet at the end of a range, and not just after it.",
    topic: "dfa/ranges",
    spreads: C_RULES,
    edits: [{ file: "dfa.ts", find: ".add(high + 1)", replace: ".add(high)" }],
  },
  mistake(
    "first-state-wins",
    "A tie goes to the accepting state that comes first in the set, and not to the earliest rule.",
    "dfa/winners",
    ["dfa.ts", "(winner === null || accepts < winner)", "winner === null"],
  ),
  {
    id: "last-rule-wins",
    description: "A tie goes to the later rule.",
    topic: "dfa/winners",
    spreads: C_RULES,
    edits: [{ file: "dfa.ts", find: "accepts < winner", replace: "accepts > winner" }],
  },
  mistake(
    "never-retracts",
    "Your match ends where the DFA died, and not where it last accepted.",
    "scan/longest-match",
    ["scanner.ts", "overshoot.push(pair);", "if (rule !== null) end = at + 1;"],
  ),
  mistake(
    "bad-characters-stay-apart",
    "Each character that no rule matches is a lexeme of its own, though a run of them should be one.",
    "scan/recovery",
    ["scanner.ts", "last.end === start", "false"],
  ),
  mistake(
    "run-crosses-a-skipped-lexeme",
    "Two unmatched runs are joined even when a skipped lexeme lies between them.",
    "scan/recovery",
    ["scanner.ts", " && last.end === start", ""],
  ),
  mistake(
    "drops-all-that-was-read",
    "Where nothing matches you drop all that the DFA read, and not one character.",
    "scan/recovery",
    ["scanner.ts", "overshoot.push(pair);", "if (rule === null) end = at + 1;"],
  ),
  {
    id: "crlf-is-two-lines",
    description: "A carriage return and its line feed each start a line.",
    topic: "scan/positions",
    spreads: "The positions of C's tokens come from the same code, and have a topic of their own.",
    edits: [{ file: "positions.ts", find: "/\\r\\n?|\\n/g", replace: "/\\r|\\n/g" }],
  },
  mistake(
    "keywords-in-an-object",
    "You look keywords up in a plain object, which already has names such as `constructor`.",
    "tokens/words",
    ["c/words.ts", "KEYWORD_TABLE.get(text);", 'text in {} ? "int" : KEYWORD_TABLE.get(text);'],
  ),
  mistake(
    "extended-character-splits-a-word",
    "A `$` or a letter beyond ASCII is reported by itself, and not with the word that it is in.",
    "tokens/words",
    ["c/rules.ts", "(letter | extended) (letter-or-digit | extended)*", "extended"],
  ),
  mistake(
    "comment-misses-double-star",
    "Your block comment does not end at `**/`.",
    "tokens/comments",
    ["c/rules.ts", 'comment-text "*"+ "/"', 'comment-text "*/"'],
  ),
  mistake(
    "comment-runs-to-the-last-close",
    "Your block comment runs to the last `*/` in the file, and not the first.",
    "tokens/comments",
    ["c/rules.ts", '"/*" comment-text "*"+ "/"', '"/*" [^]* "*/"'],
  ),
  mistake(
    "octal-read-as-decimal",
    "A leading zero does not make a constant octal.",
    "tokens/numbers",
    ["c/numbers.ts", "? 8 : 10", "? 10 : 10"],
  ),
  mistake(
    "decimal-turns-unsigned",
    "A decimal constant that is too big for `int` becomes unsigned, as only octal and hexadecimal ones may.",
    "tokens/numbers",
    ["c/numbers.ts", "if (!unsigned && base === 10) return null;", ""],
  ),
  mistake(
    "bad-number-stops-at-a-sign",
    "Your malformed number stops before the sign that follows an `e` or a `p`.",
    "tokens/numbers",
    ["c/rules.ts", " | [eEpP] [+-])*", ")*"],
  ),
  mistake(
    "char-is-unsigned",
    "Your `char` is unsigned, so `'\\xff'` is 255 and not -1.",
    "tokens/literals",
    ["c/literals.ts", "value -= 256", "value -= 0"],
  ),
  mistake(
    "octal-escape-is-greedy",
    "Your octal escape takes every digit that follows, and not three at most.",
    "tokens/literals",
    ["c/literals.ts", "[0-7]{1,3}", "[0-7]+"],
  ),
  mistake(
    "hex-escape-stops-at-two",
    "Your `\\x` stops after two digits, though it takes all that follow.",
    "tokens/literals",
    ["c/literals.ts", "x[\\da-fA-F]+", "x[\\da-fA-F]{1,2}"],
  ),
  mistake(
    "escape-becomes-utf-8",
    "An octal or hexadecimal escape above 127 becomes two bytes of UTF-8, and not one byte.",
    "tokens/literals",
    ["c/literals.ts", "? String.fromCharCode(value) :", "? utf8(value) :"],
  ),
  mistake(
    "surrogates-encoded-apart",
    "A character beyond U+FFFF is encoded as two halves of three bytes, and not as four bytes.",
    "tokens/literals",
    ["c/literals.ts", "/gsu", "/gs"],
  ),
  mistake(
    "header-name-from-lexemes",
    "You allow blanks between the angle brackets of an `#include`.",
    "tokens/directives",
    ["c/directives.ts", "=> written === ", '=> written.replaceAll(" ", "") === '],
  ),
  mistake(
    "include-ignores-the-rest",
    "You allow more text after the header of an `#include`.",
    "tokens/directives",
    ["c/directives.ts", "=> written === ", '=> written.replace(/>.*/, ">") === '],
  ),
  mistake(
    "string-crosses-lines",
    "A string literal that is still open runs on past the end of its line.",
    "tokens/recovery",
    ["c/rules.ts", '([^"\\\\\\r\\n]', '([^"\\\\]'],
  ),
  {
    id: "last-backslash-is-stray",
    description:
      "A backslash that ends an open literal is reported a second time, as a stray character.",
    topic: "tokens/recovery",
    edits: [
      { file: "c/rules.ts", find: 'open-string "\\\\"?', replace: "open-string" },
      { file: "c/rules.ts", find: 'open-character "\\\\"?', replace: "open-character" },
    ],
  },
];
