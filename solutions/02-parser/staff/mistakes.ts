// Mistakes that students make in this lab, each as an edit to the reference.

// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the edits are source text

import { type Mistake, mistake } from "@dragonet/harness/lab";

const SETS = "ll1/sets.ts";
const TABLE = "ll1/table.ts";
const CONFLICTS = "ll1/conflicts.ts";
const DRIVER = "ll1/driver.ts";
const EXPRESSIONS = "c/expressions.ts";
const STATEMENTS = "c/statements.ts";

const IN_EVERY_TABLE = "Every table is built on this, the C parser's too.";
const IN_EVERY_PROGRAM = "Hardly a whole program does without this.";

const setMistakes = [
  mistake(
    "one-pass-nullable",
    "You look for nullable nonterminals in one pass, and miss those that depend on a later rule.",
    "nullable/indirect",
    [SETS, "for (const production of mentions.get(head) ?? []) work.push(production);", ""],
  ),
  mistake(
    "terminal-taken-for-a-rule",
    "You take a terminal for the nonterminal of the same name.",
    "nullable/direct",
    [SETS, 'return symbol.kind === "nonterminal" && nullable', "return nullable"],
  ),
  mistake(
    "first-symbol-only",
    "Your FIRST never looks past a symbol that can vanish.",
    "first/vanishing",
    [
      SETS,
      "return solid < 0 ? symbols : symbols.slice(0, solid + 1);",
      "return symbols.slice(0, 1);",
    ],
    IN_EVERY_TABLE,
  ),
  mistake(
    "first-cached-too-soon",
    "Your FIRST sets are incomplete where rules begin with one another in a cycle.",
    "first/cycles",
    [
      SETS,
      "return propagate(first, flows);",
      `const seen = new Set();
    const visit = (head) => {
      if (seen.has(head)) return setOf(first, head);
      seen.add(head);
      for (const [name, heads] of flows) if (heads.includes(head)) addAll(setOf(first, head), visit(name));
      return setOf(first, head);
    };
    grammar.nonterminals.forEach(visit);
    return first;`,
    ],
  ),
  mistake(
    "last-symbol-only",
    "Only the last symbol of a body gets its head's FOLLOW, even when what comes after a symbol can vanish.",
    "follow/vanishing",
    [SETS, "if (vanishes(rest, starts.nullable))", "if (rest.length === 0)"],
    IN_EVERY_TABLE,
  ),
  mistake(
    "first-use-only",
    "Your FOLLOW sees only the first use of a nonterminal in each body.",
    "follow/plain",
    [
      SETS,
      "body.slice(index + 1);",
      "body.slice(body.findIndex((other) => other.name === name) + 1);",
    ],
    IN_EVERY_TABLE,
  ),
  mistake(
    "empty-bodies-only",
    "Only an empty body goes under FOLLOW in your table, though others can vanish too.",
    "table/predictive",
    [TABLE, "if (vanishes(body, starts.nullable))", "if (body.length === 0)"],
    IN_EVERY_TABLE,
  ),
  mistake(
    "twice-in-a-cell",
    "A production goes into a cell twice when the terminal both begins it and follows its head.",
    "table/crowded",
    [
      TABLE,
      "if (vanishes(body, starts.nullable)) addAll(terminals, setOf(follow, head));",
      "if (vanishes(body, starts.nullable)) for (const next of setOf(follow, head)) append(table.get(head), next, index);",
    ],
  ),
];

const conflictMistakes = [
  mistake(
    "hidden-recursion",
    "You miss left recursion that hides behind a symbol that can vanish.",
    "left-recursion/indirect",
    [CONFLICTS, "leadingSymbols(body, nullable)", "body.slice(0, 1)"],
  ),
  mistake(
    "path-backwards",
    "Your paths of left recursion run backwards.",
    "left-recursion/indirect",
    [CONFLICTS, "backwards.reverse()", "backwards"],
  ),
  mistake(
    "neighbours-only",
    "In a cell with three productions you report only some of the pairs.",
    "conflicts/first-first",
    [CONFLICTS, "items.slice(index + 1)", "items.slice(index + 1, index + 2)"],
  ),
  mistake(
    "no-follow-follow",
    "You call a conflict first/follow when the terminal begins neither body.",
    "conflicts/with-follow",
    [CONFLICTS, 'pair.some(begins) ? "first/follow" : "follow/follow"', '"first/follow"'],
  ),
  mistake(
    "any-context",
    "Your examples reach the nonterminal where the terminal cannot follow it.",
    "conflicts/examples",
    [CONFLICTS, '(kind === "first/first" ? anywhere : before)', "anywhere"],
  ),
  mistake(
    "example-without-look-ahead",
    "Your examples do not end with the look-ahead.",
    "conflicts/examples",
    [CONFLICTS, "[...prefix, terminal]", "prefix"],
  ),
  mistake(
    "first-example-found",
    "You keep the first example that you find, which need not be the shortest.",
    "conflicts/examples",
    [
      "ll1/examples.ts",
      "front.length + back.length >= (best.get(name)?.length ?? Infinity)",
      "best.has(name)",
    ],
  ),
];

const driverMistakes = [
  mistake(
    "matched-is-look-ahead",
    "You give actions the position of the look-ahead, not of the token matched last.",
    "driver/actions",
    [DRIVER, "attributes, position - 1)", "attributes, position)"],
    "Every action of the C grammar reads the token matched last.",
  ),
  mistake(
    "stale-look-ahead",
    "You keep the look-ahead across an action, which may have changed what it counts as.",
    "driver/classifier",
    [
      DRIVER,
      "translator.perform(top.name, attributes, position - 1);",
      "translator.perform(top.name, attributes, position - 1);\n      continue;",
    ],
  ),
  mistake(
    "forgets-vanished",
    "Your expected set leaves out what vanished from the stack just before the error showed.",
    "recovery/first-error",
    [DRIVER, "expectedTerminals(parser, stack, expanded)", "expectedTerminals(parser, stack, [])"],
  ),
  mistake(
    "ignores-what-is-left",
    "You accept a sentence that has more tokens after it.",
    "recovery/first-error",
    [
      DRIVER,
      "const body = top.kind",
      "if (top.name === cfg.END) break;\n    const body = top.kind",
    ],
  ),
  mistake("gives-up", "Your parser stops at its first error.", "recovery/panic-mode", [
    DRIVER,
    "errors.length === cfg.MAX_ERRORS",
    "errors.length === 1",
  ]),
  mistake("never-gives-up", "Your parser goes on after 20 errors.", "recovery/panic-mode", [
    DRIVER,
    "if (errors.length === cfg.MAX_ERRORS) break;",
    "",
  ]),
  mistake(
    "actions-after-an-error",
    "You go on performing actions after an error.",
    "recovery/panic-mode",
    [DRIVER, "if (errors.length === 0) translator", "translator"],
    "The actions of the C grammar throw when their attributes are missing.",
  ),
];

const grammarMistakes = [
  mistake("right-associative", "Your binary operators nest to the right.", "trees/binary", [
    EXPRESSIONS,
    "@ ${operand} # ${tail}",
    "@ ${operand} ${tail} #",
  ]),
  {
    id: "one-level-of-comparison",
    description: "Your `==` and `!=` bind as tightly as `<`.",
    topic: "trees/binary",
    edits: [
      { file: EXPRESSIONS, find: '"<=", ">="]', replace: '"<=", ">=", "==", "!="]' },
      { file: EXPRESSIONS, find: '"Relation", ["==", "!="]', replace: '"Relation", []' },
    ],
  },
  {
    id: "bits-before-equality",
    description: "Your `&` binds more tightly than `==`.",
    topic: "trees/binary",
    edits: [
      { file: EXPRESSIONS, find: '"Relation", ["==", "!="]', replace: '"Relation", ["&"]' },
      { file: EXPRESSIONS, find: '"Equality", ["&"]', replace: '"Equality", ["==", "!="]' },
    ],
  },
  mistake("assignments-nest-left", "Your assignments nest to the left.", "trees/assignment", [
    EXPRESSIONS,
    "'${operator}=' @ Assignment #",
    "'${operator}=' @ Conditional # AssignmentTail",
  ]),
  mistake("commas-nest-right", "Your comma operator nests to the right.", "trees/assignment", [
    EXPRESSIONS,
    "',' @ Assignment # CommaTail",
    "',' @ Assignment CommaTail #",
  ]),
  mistake(
    "narrow-middle",
    "You allow no assignment or comma between `?` and `:`.",
    "trees/assignment",
    [EXPRESSIONS, "'?' @ Expression ':'", "'?' @ Conditional ':'"],
  ),
  mistake(
    "comma-in-arguments",
    "You read `f(a, b)` as a call with one argument.",
    "trees/operands",
    [EXPRESSIONS, "Arguments ::= Assignment # MoreArguments", "Arguments ::= Expression #"],
    IN_EVERY_PROGRAM,
  ),
  mistake("last-string-wins", "You keep only one of several adjacent strings.", "trees/operands", [
    EXPRESSIONS,
    "literal.bytes += ",
    "literal.bytes = ",
  ]),
  mistake(
    "sizeof-without-suffixes",
    "Your `sizeof` does not take the suffixes of its operand.",
    "trees/parentheses",
    [EXPRESSIONS, "'identifier' @ # Suffixes #", "'identifier' @ # # Suffixes"],
  ),
  mistake(
    "statement-anchor",
    "You anchor an expression statement somewhere other than its semicolon.",
    "trees/statements",
    [
      STATEMENTS,
      'push("statement", { kind: "expression", span, expression: pop("expression") });',
      'const expression = pop("expression"); push("statement", { ...expression, kind: "expression", expression });',
    ],
    IN_EVERY_PROGRAM,
  ),
  mistake(
    "do-without-semicolon",
    "Your `do` statement ends at its `)`, without the semicolon.",
    "trees/statements",
    [STATEMENTS, "'while' '(' Expression ')' ';' #", "'while' '(' Expression ')' #"],
  ),
  mistake(
    "for-has-no-scope",
    "A name that a `for` declares goes on hiding a type after the loop.",
    "trees/typedef-names",
    [
      STATEMENTS,
      `"Statement ::= 'for' @ # ForLoop #", openScope, closeScope`,
      `"Statement ::= 'for' @ ForLoop"`,
    ],
  ),
  mistake(
    "comma-before-a-parenthesis",
    "You accept a comma after a call's last argument.",
    "errors/expressions",
    [
      EXPRESSIONS,
      `rule("MoreArguments ::= ',' Assignment #`,
      `rule("MoreArguments ::= ',' Next"), rule("Next ::= ε"), rule("Next ::= Assignment #`,
    ],
  ),
  mistake(
    "optional-condition",
    "You accept a `while` with nothing between its parentheses.",
    "errors/statements",
    [
      STATEMENTS,
      `rule("Statement ::= 'while' @ '(' Expression ')'`,
      `rule("Test ::= Expression"), rule("Test ::= # ", ({ push, matched: { span } }) => push("expression", { kind: "integer", span, value: 1, type: "int" })), rule("Statement ::= 'while' @ '(' Test ')'`,
    ],
  ),
];

export const mistakes: Mistake[] = [
  ...setMistakes,
  ...conflictMistakes,
  ...driverMistakes,
  ...grammarMistakes,
];
