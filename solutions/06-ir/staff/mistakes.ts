// Bugs that students make in lowering, as edits to the reference.

import { type Mistake, mistake } from "@dragonet/harness/lab";

const basics: Mistake[] = [
  mistake(
    "main-returns-junk",
    "Your `main` does not return 0 when it reaches its closing brace.",
    "basics/returns",
    ["functions.ts", "returns === null ? null : 0", "returns === null ? null : 1"],
  ),
  mistake(
    "inner-variable-stays",
    "A variable of an inner block goes on hiding the outer one after its block has ended.",
    "basics/locals",
    [
      "places.ts",
      "context.slots.get(symbol)",
      '[...context.slots.values()].findLast(({ name }) => name.split(".")[0] === context.slots.get(symbol).name.split(".")[0])',
    ],
  ),
  {
    ...mistake(
      "slots-named-as-in-c",
      "Two variables of one name get slots of one name.",
      "basics/locals",
      ["places.ts", "newSlotName(context, variable.name)", "variable.name"],
    ),
    spreads: "Any function with two loops over `i` has two variables of one name.",
  },
];

const operators: Mistake[] = [
  mistake(
    "division-by-shifting",
    "You divide by a power of two with a shift, which rounds a negative number the wrong way.",
    "operators/arithmetic",
    [
      "operators.ts",
      '{ op: "binary", type, operator, result, left, right }',
      'type === "i32" && operator === "div" && [2, 4, 8, 16].includes(right) ? { op: "binary", type, operator: "shr", result, left, right: Math.log2(right) } : { op: "binary", type, operator, result, left, right }',
    ],
  ),
  mistake(
    "division-always-signed",
    "You divide unsigned operands as if they were signed.",
    "operators/unsigned",
    ["operators.ts", 'isSigned(type) ? "div" : "divu"', '"div"'],
  ),
  mistake(
    "shift-loses-sign",
    "Your `>>` shifts zeros into a negative `int`.",
    "operators/bitwise",
    ["operators.ts", 'isSigned(type) ? "shr" : "shru"', '"shru"'],
  ),
  mistake(
    "comparison-by-subtraction",
    "You compare two `int`s by subtracting them, which overflows when they are far apart.",
    "operators/comparison",
    [
      "operators.ts",
      "comparisonFor(operator, like), left.value, right.value",
      'comparisonFor(operator, like), ...(isSigned(left.type) ? [emitBinary(context, type, "sub", left.value, right.value), 0] : [left.value, right.value])',
    ],
  ),
  {
    ...mistake(
      "postfix-gives-new-value",
      "Your `x++` has the value of `++x`.",
      "operators/assignment",
      ["expressions.ts", "prefix ? after : before.value", "after"],
    ),
    spreads: "`a[n++]` and `*p++` are how C programs fill arrays and walk strings.",
  },
  mistake(
    "update-gives-the-wide-value",
    "Your `c += n` has the value of the sum, before it is cut down to fit the `char`.",
    "operators/chars",
    [
      "expressions.ts",
      "convert(context, combined, target.type)",
      'operationType.kind === "floating" ? convert(context, combined, target.type) : combined.value',
    ],
  ),
  mistake(
    "narrowing-left-to-the-store",
    "Your conversion to `char` changes nothing, so a value is cut down only when it is stored.",
    "operators/chars",
    ["operators.ts", 'op: "convert", from: "i32", to: memoryType(to),', 'op: "move", type: "i32",'],
  ),
  mistake(
    "temporaries-come-round-again",
    "You use a temporary again while a long expression still needs its value.",
    "operators/deep-expressions",
    ["context.ts", "{context.temporaryCount}", "{context.temporaryCount % 64}"],
  ),
];

const control: Mistake[] = [
  {
    ...mistake(
      "branch-always-signed",
      "Your branches compare unsigned operands as if they were signed.",
      "control/branches",
      [
        "conditions.ts",
        "condition.operator, condition.left.type",
        "condition.operator, condition.type",
      ],
    ),
    spreads: "Whole programs branch on unsigned keys, distances and remainders.",
  },
  {
    ...mistake(
      "condition-before-label",
      "Your `while` loop tests its condition only once.",
      "control/loops",
      [
        "statements.ts",
        "  emitLabel(context, labels.continue);\n  jumpIf(context, loop.condition, false, labels.break);\n",
        "  jumpIf(context, loop.condition, false, labels.break);\n  emitLabel(context, labels.continue);\n",
      ],
    ),
    spreads: "Nearly every whole program has a `while` loop.",
  },
  mistake(
    "do-tests-first",
    "Your `do` loop tests its condition before the first trip.",
    "control/loops",
    [
      "statements.ts",
      "  emitLabel(context, top);",
      "  emitJump(context, labels.continue);\n  emitLabel(context, top);",
    ],
  ),
  {
    id: "continue-skips-step",
    description: "Your `continue` in a `for` loop goes straight to the test, and skips the step.",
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
  mistake(
    "break-pops-the-loop",
    "You forget a loop at its first `break`, so a later `break` or `continue` cannot find it.",
    "control/jumps",
    [
      "statements.ts",
      '"labels of a loop")[jump.kind]);',
      '"labels of a loop")[jump.kind]);\n  if (jump.kind === "break") context.loops.delete(loop);',
    ],
  ),
  mistake(
    "jump-to-the-latest-loop",
    "After an inner loop has ended, your `break` and `continue` still go to its labels.",
    "control/jumps",
    ["statements.ts", "context.loops.get(loop)", "[...context.loops.values()].at(-1)"],
  ),
  {
    ...mistake(
      "right-operand-first",
      "You test the right operand of `&&` or `||` first, so the left cannot guard it.",
      "control/short-circuit",
      [
        "conditions.ts",
        "    jumpIf(context, left, sense, label);\n    jumpIf(context, right, sense, label);\n",
        "    jumpIf(context, right, sense, label);\n    jumpIf(context, left, sense, label);\n",
      ],
    ),
    spreads: "Whole programs guard a pointer or an index with `&&`.",
  },
  mistake(
    "logical-value-runs-both",
    "When the value of `&&` or `||` is wanted, you evaluate both operands.",
    "control/short-circuit",
    [
      "conditions.ts",
      "  jumpIf(context, expression, false, end);",
      `const [left, right] = [expression.left, expression.right].map((operand) => {
        const [type, left, result] = [valueType(operand.type), lowerValue(context, operand), newTemporary(context)];
        emit(context, { op: "binary", type, operator: "ne", result, left, right: 0 });
        return result;
      });
      emit(context, { op: "binary", type: "i32", operator: expression.operator === "&&" ? "and" : "or", result, left, right });
      emitJump(context, end);`,
    ],
  ),
];

const memory: Mistake[] = [
  {
    ...mistake(
      "string-lacks-nul",
      "Your string literals have no room for their final NUL.",
      "memory/strings",
      ["globals.ts", "bytes.length + 1", "bytes.length"],
    ),
    spreads: "Every case prints through a format string.",
  },
  mistake(
    "string-ends-at-a-nul",
    "You drop whatever follows a `\\0` inside a string literal.",
    "memory/strings",
    ["globals.ts", 'kind: "bytes", bytes }]', 'kind: "bytes", bytes: bytes.split("\\0")[0] }]'],
  ),
  {
    ...mistake(
      "pointer-not-scaled",
      "Your pointers move by bytes, not by elements.",
      "memory/pointers",
      ["operators.ts", "const bytes = scale(context, count, size);", "const bytes = count;"],
    ),
    spreads: "Every subscript is pointer arithmetic.",
  },
  mistake(
    "difference-in-bytes",
    "Your difference of two pointers counts bytes, not elements.",
    "memory/pointers",
    [
      "operators.ts",
      'size === 1 ? bytes : emitBinary(context, "i32", "div", bytes, size)',
      "bytes",
    ],
  ),
  mistake(
    "target-evaluated-twice",
    "You evaluate the left side of a compound assignment twice, so `a[f()] += 1` calls `f` twice.",
    "memory/arrays",
    [
      "expressions.ts",
      "const old = { type: target.type, value: load(context, place, target.type) };",
      "const old = lowerTyped(context, target);",
    ],
  ),
  mistake(
    "nested-member-offset",
    "In `a.b.c` you use the offset of `c` alone, and do not add that of `b`.",
    "memory/structs",
    [
      "places.ts",
      "displace(lowerPlace(context, object), offset)",
      "{ ...lowerPlace(context, object), offset }",
    ],
  ),
  mistake(
    "rest-not-zeroed",
    "You do not set to zero what a local's initialiser leaves out.",
    "memory/initialisers",
    ["locals.ts", "filled < size", "filled === 0"],
  ),
  mistake(
    "addend-dropped",
    "A global that is initialised with `&a[2]` points to `a[0]`.",
    "memory/globals",
    [
      "globals.ts",
      'value.name;\n      return { offset, kind: "address", global, addend: value.addend };',
      'value.name;\n      return { offset, kind: "address", global, addend: 0 };',
    ],
  ),
  {
    id: "names-in-a-plain-object",
    description: "You keep C names in a plain object, which already has `toString` and `valueOf`.",
    topic: "memory/arguments",
    edits: [
      { file: "context.ts", find: "slotCounts.get(name)", replace: "slotCounts[name]" },
      {
        file: "context.ts",
        find: "slotCounts.set(name, count)",
        replace: "slotCounts[name] = count",
      },
      { file: "context.ts", find: "slotCounts: new Map()", replace: "slotCounts: {}" },
    ],
  },
];

const extensions: Mistake[] = [
  {
    id: "opposite-of-a-floating-test",
    description: "You take `a >= b` for the opposite of `a < b`, but with a NaN both are false.",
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
  mistake(
    "switch-searches-signed",
    "Your search for a `case` takes an unsigned subject as signed.",
    "control/switch",
    ["switch.ts", 'comparisonFor(">=", statement.subject.type)', '"ge"'],
  ),
  mistake(
    "statics-keep-their-names",
    "Your `static` local becomes a global under its C name, which another may have too.",
    "memory/storage",
    ["context.ts", "return unlinked ?", "return unlinked && !name ?"],
  ),
  {
    id: "results-share-a-place",
    description: "All your calls that return a struct put it in one place.",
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
  mistake(
    "bool-is-a-byte",
    "Your conversion to `_Bool` keeps the low byte, and does not compare with 0.",
    "memory/c99",
    ["operators.ts", 'to.name === "_Bool"', 'to.name === "_Bool" && from.type.kind === "floating"'],
  ),
];

export const mistakes: Mistake[] = [...basics, ...operators, ...control, ...memory, ...extensions];
