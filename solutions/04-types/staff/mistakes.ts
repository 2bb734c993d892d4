// Bugs that students make, as edits to the reference.

import { type Mistake, mistake } from "@dragonet/harness/lab";

export const mistakes: Mistake[] = [
  mistake(
    "cycle-is-unequal",
    "A pair that is met again counts as a difference.",
    "equivalence/recursive",
    ["equivalence.ts", "if (met.has(key)) continue;", "if (met.has(key)) return false;"],
  ),
  mistake(
    "nodes-not-pairs",
    "Structural equivalence remembers nodes, not pairs.",
    "equivalence/recursive",
    ["equivalence.ts", "const key = [x, y].join();", "const key = String(x);"],
  ),
  mistake(
    "one-alias-only",
    "Only one name in a chain of names is followed.",
    "equivalence/declaration",
    ["equivalence.ts", "followNames(graph, node.definition)", "node.definition"],
  ),
  mistake(
    "declarator-inside-out",
    "Derivations are applied in reading order.",
    "declarations/declarators",
    ["declarators.ts", "steps.reduceRight(", "steps.reduce("],
  ),
  mistake("array-parameter", "An array parameter stays an array.", "declarations/functions", [
    "declarators.ts",
    'type.kind === "array" ? pointerTo(type.element) : type',
    "type",
  ]),
  mistake("character-is-char", "A character constant has the type char.", "expressions/operands", [
    "expressions.ts",
    "context.constant(node.value, INT, span)",
    "context.constant(node.value, CHAR, span)",
  ]),
  mistake(
    "shift-is-balanced",
    "A shift's operands meet in their common type.",
    "expressions/arithmetic",
    ["operators.ts", 'if (operator === "<<" || operator === ">>") {', "if (false) {"],
  ),
  mistake(
    "sizeof-decays",
    "An array becomes a pointer under sizeof.",
    "expressions/casts-and-sizeof",
    [
      "expressions.ts",
      "checkExpression(context, node.operand).type",
      "checkValue(context, node.operand).type",
    ],
  ),
  mistake("eager-logic", "A constant && or || evaluates both operands.", "constants/unevaluated", [
    "constants.ts",
    "if (left === null) return null;",
    "if (left === null || evaluate(expression.right) === null) return null;",
  ]),
  mistake(
    "only-literal-null",
    "Only a literal 0 is a null pointer constant.",
    "constants/null-pointers",
    [
      "constants.ts",
      "return constantValue(expression) === 0;",
      'return expression.kind === "constant" && expression.value === 0;',
    ],
  ),
  mistake("no-default-promotion", "A char is passed to ... as it is.", "statements/calls", [
    "calls.ts",
    "return convert(context, value, argumentType(type));",
    "return value;",
  ]),
  mistake("string-without-nul", 'char s[] = "ab" has two elements.', "statements/strings", [
    "initializers.ts",
    "?? bytes.length + 1",
    "?? bytes.length",
  ]),
  mistake("every-member-is-lvalue", "A member is always an l-value.", "errors/lvalues", [
    "objects.ts",
    "return isLvalue(expression.object);",
    "return true;",
  ]),
  mistake(
    "cascade",
    "A binary operator complains of an operand already in error.",
    "errors/recovery",
    [
      "operators.ts",
      "if (anyError(left, right)) return context.silenced(span);\n  const signature",
      "const signature",
    ],
  ),
  mistake("case-keeps-its-type", "A case's value is not converted.", "errors/switch", [
    "extensions/switch.ts",
    "wrapInteger(value, type)",
    "value",
  ]),
  mistake("float-stays-float", "A float is passed to ... as it is.", "statements/floating", [
    "conversions.ts",
    'if (type.kind === "floating") return DOUBLE;',
    "",
  ]),
];
