// Bugs that students make in lowering, as edits to the reference.

import type { Mistake } from "@dragonet/harness/lab";

export const mistakes: Mistake[] = [
  {
    id: "main-returns-junk",
    description: "Falling off the end of `main` does not return 0.",
    topic: "basics/returns",
    edits: [
      {
        file: "functions.ts",
        find: "returns === null ? null : 0",
        replace: "returns === null ? null : 1",
      },
    ],
  },
  {
    id: "slots-named-as-in-c",
    description: "Two variables of one name get slots of one name.",
    topic: "basics/locals",
    edits: [
      { file: "places.ts", find: "newSlotName(context, variable.name)", replace: "variable.name" },
    ],
  },
  {
    id: "string-lacks-nul",
    description: "A string literal's global has no room for its NUL.",
    topic: "memory/strings",
    edits: [{ file: "globals.ts", find: "bytes.length + 1", replace: "bytes.length" }],
  },
  {
    id: "division-always-signed",
    description: "Unsigned operands are divided as if signed.",
    topic: "operators/unsigned",
    edits: [{ file: "operators.ts", find: 'isSigned(type) ? "div" : "divu"', replace: '"div"' }],
  },
  {
    id: "shift-loses-sign",
    description: "`>>` shifts zeros into a negative `int`.",
    topic: "operators/bitwise",
    edits: [{ file: "operators.ts", find: 'isSigned(type) ? "shr" : "shru"', replace: '"shru"' }],
  },
  {
    id: "postfix-gives-new-value",
    description: "`x++` has the value of `++x`.",
    topic: "operators/assignment",
    edits: [{ file: "expressions.ts", find: "prefix ? after : before.value", replace: "after" }],
  },
  {
    id: "narrowing-left-to-the-store",
    description: "A conversion to `char` emits nothing, so only a store cuts the value.",
    topic: "operators/chars",
    edits: [
      {
        file: "operators.ts",
        find: 'op: "convert", from: "i32", to: memoryType(to),',
        replace: 'op: "move", type: "i32",',
      },
    ],
  },
  {
    id: "condition-before-label",
    description: "A `while` loop's label comes after its condition, which is tested only once.",
    topic: "control/loops",
    edits: [
      {
        file: "statements.ts",
        find: "  emitLabel(context, labels.continue);\n  jumpIf(context, loop.condition, false, labels.break);\n",
        replace:
          "  jumpIf(context, loop.condition, false, labels.break);\n  emitLabel(context, labels.continue);\n",
      },
    ],
  },
  {
    id: "continue-skips-step",
    description: "`continue` in a `for` loop goes straight to the test.",
    topic: "control/jumps",
    edits: [
      {
        file: "statements.ts",
        find: "  emitLabel(context, labels.continue);\n  if (loop.step)",
        replace: "  if (loop.step)",
      },
      { file: "statements.ts", find: 'newLabel(context, "for")', replace: "labels.continue" },
    ],
  },
  {
    id: "break-pops-the-loop",
    description: "The first `break` of a loop makes lowering forget the loop.",
    topic: "control/jumps",
    edits: [
      {
        file: "statements.ts",
        find: '"labels of a loop")[jump.kind]);',
        replace:
          '"labels of a loop")[jump.kind]);\n  if (jump.kind === "break") context.loops.delete(loop);',
      },
    ],
  },
  {
    id: "right-operand-first",
    description: "The right operand of `&&` or `||` is tested first, so the left cannot guard it.",
    topic: "control/short-circuit",
    edits: [
      {
        file: "conditions.ts",
        find: "    jumpIf(context, left, sense, label);\n    jumpIf(context, right, sense, label);\n",
        replace:
          "    jumpIf(context, right, sense, label);\n    jumpIf(context, left, sense, label);\n",
      },
    ],
  },
  {
    id: "pointer-not-scaled",
    description: "A pointer moves by bytes, not by elements.",
    topic: "memory/pointers",
    edits: [
      {
        file: "operators.ts",
        find: "const bytes = scale(context, count, size);",
        replace: "const bytes = count;",
      },
    ],
  },
  {
    id: "target-evaluated-twice",
    description: "`x[f(y)] += z` is lowered as `x[f(y)] = x[f(y)] + z`.",
    topic: "memory/arrays",
    edits: [
      {
        file: "expressions.ts",
        find: "const old = { type: target.type, value: load(context, place, target.type) };",
        replace: "const old = lowerTyped(context, target);",
      },
    ],
  },
  {
    id: "nested-member-offset",
    description: "A member's offset replaces that of the struct it is in.",
    topic: "memory/structs",
    edits: [
      {
        file: "places.ts",
        find: "displace(lowerPlace(context, object), offset)",
        replace: "{ ...lowerPlace(context, object), offset }",
      },
    ],
  },
  {
    id: "rest-not-zeroed",
    description: "Elements that a local's initialiser leaves out are not set to zero.",
    topic: "memory/initialisers",
    edits: [{ file: "locals.ts", find: "filled < size", replace: "filled === 0" }],
  },
  {
    id: "addend-dropped",
    description: "A global that is initialised with `&a[2]` points to `a[0]`.",
    topic: "memory/globals",
    edits: [
      {
        file: "globals.ts",
        find: 'value.name;\n      return { offset, kind: "address", global, addend: value.addend };',
        replace: 'value.name;\n      return { offset, kind: "address", global, addend: 0 };',
      },
    ],
  },
  {
    id: "opposite-of-a-floating-test",
    description: "`if (a < b)` jumps on `a >= b`, which a NaN does not satisfy either.",
    topic: "control/floating",
    edits: [
      {
        file: "conditions.ts",
        find: 'condition.left.type.kind === "floating"',
        replace: 'condition.left.type.kind === "error"',
      },
      {
        file: "conditions.ts",
        find: "comparisonFor(condition.operator, condition.left.type)",
        replace:
          'comparisonFor(condition.operator, condition.left.type.kind === "floating" ? condition.type : condition.left.type)',
      },
    ],
  },
  {
    id: "switch-searches-signed",
    description: "The search for a case takes an unsigned subject as signed.",
    topic: "control/switch",
    edits: [
      { file: "switch.ts", find: 'comparisonFor(">=", statement.subject.type)', replace: '"ge"' },
    ],
  },
  {
    id: "statics-keep-their-names",
    description: "A `static` local becomes a global under its C name.",
    topic: "memory/storage",
    edits: [
      { file: "context.ts", find: "return unlinked ?", replace: "return unlinked && !name ?" },
    ],
  },
  {
    id: "results-share-a-place",
    description: "Every call that returns a struct puts it at the same offset.",
    topic: "memory/struct-values",
    edits: [
      {
        file: "struct-values.ts",
        find: "alignUp(context.frameSize, alignment)",
        replace: "alignUp(context.frame.size, alignment)",
      },
      {
        file: "struct-values.ts",
        find: "= offset + size",
        replace: "= Math.max(context.frameSize, offset + size)",
      },
    ],
  },
  {
    id: "bool-is-a-byte",
    description: "A conversion to `_Bool` keeps the low byte.",
    topic: "memory/c99",
    edits: [
      {
        file: "operators.ts",
        find: 'to.name === "_Bool"',
        replace: 'to.name === "_Bool" && from.type.kind === "floating"',
      },
    ],
  },
];
