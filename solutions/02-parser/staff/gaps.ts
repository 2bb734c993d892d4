// What a student may leave undone. Topics with no gap are those on which later parts are built.

import type { Edit, Gap } from "@dragonet/harness/lab";

function gap(topics: string[], ...edits: [file: string, find: string, replace: string][]): Gap {
  return { topics, edits: edits.map(([file, find, replace]): Edit => ({ file, find, replace })) };
}

/** The grammar without the rules that these functions give. */
function without(file: string, ...names: string[]): [string, string, string][] {
  return names.map((name) => [file, `...${name}(),`, ""]);
}

const CONFLICTS = "ll1/conflicts.ts";
const EXPRESSIONS = "c/expressions.ts";

export const gaps: Gap[] = [
  gap(
    ["first/cycles"],
    [
      "ll1/sets.ts",
      "return propagate(first, flows);",
      `const visit = (head, depth) => {
      if (depth > grammar.nonterminals.length) throw new Error("not implemented");
      for (const [name, heads] of flows) if (heads.includes(head)) addAll(setOf(first, head), visit(name, depth + 1));
      return setOf(first, head);
    };
    for (const name of grammar.nonterminals) visit(name, 0);
    return first;`,
    ],
  ),
  gap(
    ["left-recursion/direct", "left-recursion/indirect"],
    [CONFLICTS, "// #region task leftRecursion", "return [];"],
  ),
  gap(
    ["left-recursion/indirect"],
    [
      CONFLICTS,
      "leadingSymbols(body, nullable)",
      "body.slice(0, 1).filter(({ name }) => name === head)",
    ],
  ),
  gap(
    ["conflicts/first-first", "conflicts/with-follow", "conflicts/examples"],
    [CONFLICTS, "// #region task conflicts", "return [];"],
  ),
  gap(
    ["conflicts/with-follow"],
    [CONFLICTS, "pairs(productions)", "pairs(productions.filter(begins))"],
  ),
  gap(["conflicts/examples"], [CONFLICTS, "prefix ? [...prefix, terminal] : null", "null"]),
  gap(
    ["driver/classifier", "trees/typedef-names"],
    [
      "ll1/driver.ts",
      "let lookahead = ",
      `const words = [];
    while (words.at(-1) !== cfg.END) words.push(translator.terminalAt(words.length));
    translator = { ...translator, terminalAt: (at) => words[at] };
    let lookahead = `,
    ],
  ),
  gap(
    ["recovery/first-error", "errors/expressions", "errors/statements", "errors/declarations"],
    ["ll1/recovery.ts", "// #region task expectedTerminals", "return [];"],
  ),
  gap(
    ["recovery/panic-mode", "errors/recovery"],
    ["ll1/driver.ts", "position = synchronize(parser, stack, translator, position);", "break;"],
  ),
  gap(
    ["trees/binary", "errors/expressions"],
    [
      EXPRESSIONS,
      "...binaryRules(),",
      `rule("Binary ::= Operand"),
    ..."Product Sum Shift Relation Equality BitAnd BitXor BitOr And Binary".split(" ").map((name) => rule(name + "Tail ::= ε")),`,
    ],
  ),
  gap(["trees/assignment", "errors/expressions"], ...without(EXPRESSIONS, "tailRules")),
  // Where a statement is wanted, so is every token that can begin an operand.
  gap(
    ["trees/operands", "errors/expressions", "errors/statements"],
    ...without(EXPRESSIONS, "literalRules", "suffixRules", "prefixRules"),
  ),
  gap(["trees/parentheses", "errors/expressions"], ...without(EXPRESSIONS, "parenthesisRules")),
  gap(
    ["trees/statements", "errors/statements"],
    ...without("c/statements.ts", "simpleRules", "ifRules", "loopRules"),
  ),
];
