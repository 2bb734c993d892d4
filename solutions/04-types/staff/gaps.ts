// The reference with one topic left undone. Where parts 4 and 6 mark the same feature again, by
// evaluating or refusing it, the gap names that topic too. The topics that all others build on have
// no gap: specifiers, declarators, structs, operands, arithmetic and pointers.

import type { Edit, Gap } from "@dragonet/harness/lab";
import type { DiagnosticCode } from "@dragonet/language";

const UNDONE = 'throw new Error("not implemented");';

/** These tasks are as the skeleton has them. */
function undone(file: string, ...tasks: string[]): Edit[] {
  return tasks.map((task) => ({ file, find: `// #region task ${task}\n`, replace: `${UNDONE}\n` }));
}

function edit(file: string, find: string, replace: string): Edit[] {
  return [{ file, find, replace }];
}

/** These mistakes go unreported. */
function ignored(...codes: DiagnosticCode[]): Edit[] {
  const find = "this.diagnostics.push(";
  return edit("context.ts", find, `if (!${JSON.stringify(codes)}.includes(code)) ${find}`);
}

function gap(topics: string, ...edits: Edit[][]): Gap {
  return { topics: topics.split(" "), edits: edits.flat() };
}

export const gaps: Gap[] = [
  gap(
    "equivalence/declaration",
    edit("equivalence.ts", "return declarationEqual(graph, a, b);", UNDONE),
  ),
  gap("equivalence/strict", undone("equivalence.ts", "strictlyEqual")),
  gap("equivalence/name", undone("equivalence.ts", "nameEqual")),
  gap(
    "equivalence/structural equivalence/recursive equivalence/switches",
    undone("equivalence.ts", "structurallyEqual"),
  ),
  gap("equivalence/recursive", edit("equivalence.ts", "if (met.has(key)) continue;", "")),
  gap(
    "equivalence/switches",
    edit(
      "equivalence.ts",
      "(graph, a, b, rule)",
      "(graph, a, b, { bounds: true, fieldNames: true })",
    ),
  ),
  gap(
    "declarations/functions",
    edit(
      "declarators.ts",
      'return type.kind === "array" ? pointerTo(type.element) : type;',
      `if (type.kind !== "array") return type; ${UNDONE}`,
    ),
  ),
  gap(
    "declarations/redeclarations",
    edit(
      "declarations.ts",
      'if (symbol.kind === "typedef") {',
      `if (context.linked.has(symbol.id)) ${UNDONE} if (symbol.kind === "typedef") {`,
    ),
  ),
  gap("expressions/members", undone("objects.ts", "checkMember")),
  gap(
    "expressions/assignment errors/lvalues",
    undone("objects.ts", "checkAssign", "checkCompoundAssign", "checkIncrement"),
  ),
  gap(
    "expressions/casts-and-sizeof constants/lengths",
    undone("expressions.ts", "checkCast", "checkSizeof"),
  ),
  gap("expressions/conditional constants/unevaluated", undone("operators.ts", "checkConditional")),
  gap(
    "constants/lengths constants/unevaluated constants/null-pointers",
    undone("constants.ts", "hasConstantForm", "evaluate"),
  ),
  gap(
    "constants/unevaluated",
    edit("constants.ts", 'case "logical": {', `case "logical": { ${UNDONE}`),
    edit("constants.ts", "const condition = evaluate(", `${UNDONE} const condition = evaluate(`),
  ),
  gap(
    "constants/null-pointers",
    edit(
      "constants.ts",
      "// #region task isNullPointer\n",
      'if (expression.kind !== "constant") return false;\n',
    ),
  ),
  gap(
    "statements/control errors/statements",
    undone("statements.ts", "checkIf", "checkLoop", "checkFor", "checkReturn"),
  ),
  gap("statements/calls errors/statements", undone("calls.ts", "checkCall", "passArgument")),
  gap(
    "statements/initialisers statements/strings errors/initialisers",
    undone("initializers.ts", "fillValue", "fillElements", "fillMembers", "fillString"),
  ),
  gap("statements/strings", undone("initializers.ts", "fillString")),
  gap(
    "errors/declarations",
    ignored(
      "invalid-specifiers",
      "invalid-derivation",
      "incomplete-type",
      "conflicting-types",
      "empty-declaration",
      "function-member",
      "invalid-parameter",
      "invalid-main",
    ),
  ),
  gap("errors/lengths", ignored("invalid-length", "variable-length-array", "type-too-large")),
  gap(
    "errors/operators",
    ignored("invalid-operands", "invalid-cast", "invalid-sizeof", "not-a-struct", "no-such-member"),
  ),
  gap("errors/lvalues", ignored("not-assignable", "not-addressable")),
  gap(
    "errors/statements",
    ignored("incompatible-types", "invalid-return", "argument-count", "not-a-function"),
  ),
  gap("errors/initialisers", ignored("invalid-initializer", "excess-initializer")),
  gap(
    "errors/recovery",
    edit(
      "context.ts",
      "this.constant(0, ERROR, span)",
      'this.constant(0, { kind: "integer", name: "int" }, span)',
    ),
  ),
];
