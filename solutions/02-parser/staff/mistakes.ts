import { type Mistake, mistake } from "@dragonet/harness/lab";

export const mistakes: Mistake[] = [
  mistake("one-pass-nullable", "Nullable is found in a single pass.", "nullable/indirect", [
    "ll1/sets.ts",
    "for (const production of mentions.get(head) ?? []) work.push(production);",
    "",
  ]),
  mistake("first-symbol-only", "FIRST never looks past a nullable symbol.", "first/vanishing", [
    "ll1/sets.ts",
    "return solid < 0 ? symbols : symbols.slice(0, solid + 1);",
    "return symbols.slice(0, 1);",
  ]),
  mistake("last-symbol-only", "Only a last symbol inherits FOLLOW.", "follow/vanishing", [
    "ll1/sets.ts",
    "if (vanishes(rest, starts.nullable))",
    "if (rest.length === 0)",
  ]),
  mistake("empty-bodies-only", "Only an empty body goes under FOLLOW.", "table/predictive", [
    "ll1/table.ts",
    "if (vanishes(body, starts.nullable))",
    "if (body.length === 0)",
  ]),
  mistake("hidden-recursion", "Left recursion behind ε is missed.", "left-recursion/indirect", [
    "ll1/conflicts.ts",
    "leadingSymbols(body, nullable)",
    "body.slice(0, 1)",
  ]),
  mistake("any-context", "An example ignores what can follow.", "conflicts/examples", [
    "ll1/conflicts.ts",
    '(kind === "first/first" ? anywhere : before)',
    "anywhere",
  ]),
  mistake("stale-look-ahead", "The look-ahead is kept across an action.", "driver/classifier", [
    "ll1/driver.ts",
    "translator.perform(top.name, attributes, position - 1);",
    "translator.perform(top.name, attributes, position - 1);\n      continue;",
  ]),
  mistake("forgets-vanished", "The expected set misses what vanished.", "recovery/first-error", [
    "ll1/driver.ts",
    "expectedTerminals(parser, stack, expanded)",
    "expectedTerminals(parser, stack, [])",
  ]),
  mistake("gives-up", "The parser stops at its first error.", "recovery/panic-mode", [
    "ll1/driver.ts",
    "errors.length === cfg.MAX_ERRORS",
    "errors.length === 1",
  ]),
  mistake("right-associative", "`a - b - c` is read as `a - (b - c)`.", "trees/binary", [
    "c/expressions.ts",
    // biome-ignore-start lint/suspicious/noTemplateCurlyInString: this is source text
    "@ ${operand} # ${tail}",
    "@ ${operand} ${tail} #",
    // biome-ignore-end lint/suspicious/noTemplateCurlyInString: this is source text
  ]),
  mistake("comma-in-arguments", "`f(a, b)` has one argument.", "trees/operands", [
    "c/expressions.ts",
    "Arguments ::= Assignment # MoreArguments",
    "Arguments ::= Expression #",
  ]),
  mistake("for-has-no-scope", "A `for` hides a typedef name for good.", "trees/typedef-names", [
    "c/statements.ts",
    `"Statement ::= 'for' @ # ForLoop #", openScope, closeScope`,
    `"Statement ::= 'for' @ ForLoop"`,
  ]),
  mistake("do-without-semicolon", "`do` ends at its `)`.", "errors/statements", [
    "c/statements.ts",
    "'while' '(' Expression ')' ';' #",
    "'while' '(' Expression ')' #",
  ]),
];
