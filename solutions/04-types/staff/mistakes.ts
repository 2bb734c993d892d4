// Bugs that students make, as edits to the reference.

import { type Mistake, mistake } from "@dragonet/harness/lab";

const equivalence: Mistake[] = [
  mistake(
    "cycle-is-unequal",
    "You count a pair of types that you meet a second time as a difference.",
    "equivalence/recursive",
    [
      "equivalence.ts",
      "if (met.has(key)) continue;",
      'if (met.has(key) && nodeAt(graph, x).kind !== "basic") return false;',
    ],
  ),
  mistake(
    "nodes-not-pairs",
    "Your structural test remembers the nodes that it has met, not the pairs.",
    "equivalence/recursive",
    ["equivalence.ts", "const key = [x, y].join();", "const key = String(x);"],
  ),
  mistake(
    "one-alias-only",
    "You follow only the first name in a chain of names.",
    "equivalence/declaration",
    ["equivalence.ts", "followNames(graph, node.definition)", "node.definition"],
  ),
  mistake(
    "strict-is-declaration",
    "Under the strict rule, you let variables that are declared together share a written-out type.",
    "equivalence/strict",
    ["equivalence.ts", '(kind === "name" || kind === "basic") && ', ""],
  ),
  mistake(
    "names-are-followed",
    "Under the name rule, you follow a name to its definition.",
    "equivalence/name",
    [
      "equivalence.ts",
      "return nameEqual(graph, a, b);",
      "return structurallyEqual(graph, a, b, { bounds: true, fieldNames: true });",
    ],
  ),
  mistake(
    "switches-swapped",
    "You ignore bounds when told to ignore field names, and the other way round.",
    "equivalence/switches",
    [
      "equivalence.ts",
      "{ bounds, fieldNames }: typeGraph.Switches",
      "{ bounds: fieldNames, fieldNames: bounds }: typeGraph.Switches",
    ],
  ),
];

const declarations: Mistake[] = [
  {
    ...mistake(
      "declarator-inside-out",
      "You apply a declarator's stars and brackets in the wrong order.",
      "declarations/declarators",
      ["declarators.ts", "steps.reduceRight(", "steps.reduce("],
    ),
    spreads: "Every array of arrays, and every function that returns a pointer, gets a wrong type.",
  },
  mistake(
    "array-parameter",
    "You leave a parameter that is declared as an array an array.",
    "declarations/functions",
    ["declarators.ts", 'type.kind === "array" ? pointerTo(type.element) : type', "type"],
  ),
  {
    ...mistake(
      "first-length-wins",
      "When an array is declared twice, you keep the first length even if it is unknown.",
      "declarations/redeclarations",
      ["compatibility.ts", "a.length ?? b.length", "a.length"],
    ),
    spreads: "An initialiser gives an array its length by the same merging of types.",
  },
  mistake(
    "last-length-wins",
    "When an array is declared twice, you keep the second length even if it is unknown.",
    "declarations/redeclarations",
    ["compatibility.ts", "a.length ?? b.length", "b.length"],
  ),
  mistake(
    "specifiers-in-one-order",
    "You take `unsigned int`, but not the same words in another order.",
    "declarations/specifiers",
    [
      "specifiers.ts",
      'switch (words.toSorted().join(" ")) {',
      'switch (words.toReversed().join(" ")) {',
    ],
  ),
];

const expressions: Mistake[] = [
  mistake(
    "character-is-char",
    "You give a character constant the type `char`.",
    "expressions/operands",
    [
      "expressions.ts",
      "context.constant(node.value, INT, span)",
      "context.constant(node.value, CHAR, span)",
    ],
  ),
  mistake(
    "shift-is-balanced",
    "You bring a shift's operands to their common type.",
    "expressions/arithmetic",
    ["operators.ts", 'if (operator === "<<" || operator === ">>") {', "if (false) {"],
  ),
  mistake(
    "comparison-keeps-type",
    "You give a comparison the type of its operands, not `int`.",
    "expressions/arithmetic",
    ["operators.ts", "COMPARISONS.includes(operator) ? INT : common", "common"],
  ),
  mistake(
    "unary-not-promoted",
    "You do not promote the operand of unary `+`, `-` or `~`.",
    "expressions/arithmetic",
    ["operators.ts", 'operator === "!" ? value : promote(context, value)', "value"],
  ),
  mistake(
    "pointer-only-on-the-left",
    "You refuse an integer plus a pointer, as in `2 + p` and `2[p]`.",
    "expressions/pointers",
    [
      "operators.ts",
      'left.kind === "integer" ? { left: promotedType(left), right, result: right } : null',
      "null",
    ],
  ),
  mistake(
    "compound-converts-to-target",
    "In `a op= b`, you work in the type of `a`, not in that of `a op b`.",
    "expressions/assignment",
    ["objects.ts", "operationType: signature.left", "operationType: target.type"],
  ),
  mistake(
    "sizeof-decays",
    "You turn an array into a pointer under `sizeof`.",
    "expressions/casts-and-sizeof",
    [
      "expressions.ts",
      "checkExpression(context, node.operand).type",
      "checkValue(context, node.operand).type",
    ],
  ),
  mistake(
    "first-arm-wins",
    "You give `?:` on two numbers the type of its first arm.",
    "expressions/conditional",
    ["operators.ts", "return commonType(a.type, b.type);", "return a.type;"],
  ),
];

const constants: Mistake[] = [
  mistake(
    "eager-logic",
    "You evaluate both operands of a constant `&&` or `||`.",
    "constants/unevaluated",
    [
      "constants.ts",
      "if (left === null) return null;",
      "if (left === null || evaluate(expression.right) === null) return null;",
    ],
  ),
  mistake(
    "only-literal-null",
    "You take only a literal 0 for a null pointer constant.",
    "constants/null-pointers",
    [
      "constants.ts",
      "return constantValue(expression) === 0;",
      'return expression.kind === "constant" && expression.value === 0;',
    ],
  ),
  mistake(
    "conversion-keeps-value",
    "In a constant expression, your conversions never change the value.",
    "constants/lengths",
    ["constants.ts", "null : wrapInteger(operand, type)", "null : operand"],
  ),
];

const statements: Mistake[] = [
  mistake(
    "no-default-promotion",
    "You do not promote an argument that has no parameter.",
    "statements/calls",
    ["calls.ts", "return convert(context, value, argumentType(type));", "return value;"],
  ),
  mistake(
    "return-not-converted",
    "You check a returned value, but leave its conversion out of the tree.",
    "statements/control",
    ["statements.ts", "value = convertByAssignment(", "convertByAssignment("],
  ),
  mistake(
    "string-without-nul",
    "You leave no room for the NUL when a string gives an array its length.",
    "statements/strings",
    ["initializers.ts", "?? bytes.length + 1", "?? bytes.length"],
  ),
  mistake(
    "offset-is-index",
    "You give an initial value the index of its element, not its offset in bytes.",
    "statements/initialisers",
    ["initializers.ts", "element, index * size)", "element, index)"],
  ),
  mistake(
    "float-stays-float",
    "You pass a `float` that has no parameter as a `float`.",
    "statements/floating",
    ["conversions.ts", 'if (type.kind === "floating") return DOUBLE;', ""],
  ),
];

const errors: Mistake[] = [
  mistake(
    "every-member-is-lvalue",
    "You take every member for an l-value, even one of a struct that is only a value.",
    "errors/lvalues",
    ["objects.ts", "return isLvalue(expression.object);", "return true;"],
  ),
  mistake(
    "void-pointer-steps",
    "You allow arithmetic on a pointer to something that has no size.",
    "errors/operators",
    ["operators.ts", " && context.hasSize(type.to)", ""],
  ),
  mistake(
    "cascade",
    "Your binary operators complain of an operand that has been reported already.",
    "errors/recovery",
    [
      "operators.ts",
      "if (anyError(left, right)) return context.silenced(span);\n  const signature",
      "const signature",
    ],
  ),
  mistake(
    "case-keeps-its-type",
    "You do not convert a `case`'s value to the type of the subject.",
    "errors/switch",
    ["extensions/switch.ts", "wrapInteger(value, type)", "value"],
  ),
];

export const mistakes: Mistake[] = [
  ...equivalence,
  ...declarations,
  ...expressions,
  ...constants,
  ...statements,
  ...errors,
];
