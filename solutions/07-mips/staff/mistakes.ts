// Bugs that students make in generating code, as edits to the reference.

import { type Mistake, mistake } from "@dragonet/harness/lab";

const EVERY_CALL = "Every case makes calls, and the convention checker watches them all.";

const operators: Mistake[] = [
  {
    ...mistake(
      "swapped-hi-and-lo",
      "You take the quotient from HI and the remainder from LO.",
      "operators/arithmetic",
      ["arithmetic.ts", '"mflo" : "mfhi"', '"mfhi" : "mflo"'],
    ),
    spreads: "Most whole programs divide, and so does any difference of pointers.",
  },
  {
    ...mistake(
      "trapping-add",
      "You use `add` and `sub`, which trap on overflow, for arithmetic that should wrap.",
      "operators/unsigned",
      ["arithmetic.ts", 'add: "addu", sub: "subu"', 'add: "add", sub: "sub"'],
    ),
    spreads: "Any topic that hashes or weighs its values lets sums wrap.",
  },
  mistake(
    "division-always-signed",
    "You divide unsigned numbers with `div`, not `divu`.",
    "operators/unsigned",
    ["arithmetic.ts", "out.emit(mnemonic, left, right);", 'out.emit("div", left, right);'],
  ),
  {
    id: "shift-loses-sign",
    description: "Your signed right shift brings in zeros, not copies of the sign.",
    topic: "operators/bitwise",
    edits: [
      { file: "arithmetic.ts", find: 'mnemonic: "sra"', replace: 'mnemonic: "srl"' },
      { file: "arithmetic.ts", find: '"srav"', replace: '"srlv"' },
    ],
  },
  mistake(
    "negative-mask-cut",
    "You put a negative mask in `andi`, `ori` or `xori`, which fill its upper half with zeros.",
    "operators/bitwise",
    [
      "arithmetic.ts",
      "return fitsUnsigned16(constant) ?",
      "if (fitsSigned16(constant)) constant &= 0xffff;\n      return fitsUnsigned16(constant) ?",
    ],
  ),
  mistake(
    "subtracts-the-lowest-constant",
    "You subtract a constant by adding its negation, without checking that that fits 16 bits too.",
    "operators/constants",
    [
      "arithmetic.ts",
      'immediateForm("add", -constant)',
      'fitsSigned16(constant) ? { mnemonic: "addiu", constant: (-constant << 16) >> 16 } : null',
    ],
  ),
  mistake(
    "inequality-is-not-one",
    "Your `!=` gives the bits that differ, not 1.",
    "operators/comparison",
    ["comparisons.ts", 'else out.emit("sltu", target, "$zero", target);', ""],
  ),
  mistake(
    "narrowing-by-a-mask",
    "You convert to `char` with a mask, so the result is never negative.",
    "operators/chars",
    ["arithmetic.ts", 'out.emit("sra", target, target', 'out.emit("srl", target, target'],
  ),
  {
    ...mistake(
      "unsigned-char",
      "You load a `char` with `lbu`, so it is never negative.",
      "operators/chars",
      ["memory.ts", 'i8: "lb",', 'i8: "lbu",'],
    ),
    spreads: "Each topic of `memory` stores a negative `char`, to check the width of its accesses.",
  },
  mistake(
    "signed-comparisons",
    "When the value of a comparison is wanted, you compare unsigned numbers with `slt`.",
    "operators/unsigned",
    [
      "comparisons.ts",
      "ORDERINGS[comparison], target,",
      "{ ...ORDERINGS[comparison], unsigned: false }, target,",
    ],
  ),
];

const control: Mistake[] = [
  mistake(
    "signed-branches",
    "Your branches compare unsigned numbers as if they were signed.",
    "control/conditions",
    [
      "comparisons.ts",
      "ORDERINGS[comparison], LEFT,",
      "{ ...ORDERINGS[comparison], unsigned: false }, LEFT,",
    ],
  ),
  mistake(
    "branch-by-subtraction",
    "You branch on the sign of `a - b`, which overflows when the two are far apart.",
    "control/conditions",
    [
      "comparisons.ts",
      "emitLessThan(context, ORDERINGS[comparison], LEFT, left, right);",
      `const { unsigned, swapped } = ORDERINGS[comparison];
      const [a, b] = swapped ? [right, left] : [left, right];
      context.out.emit(unsigned ? "sltu" : "subu", LEFT, read(context, a, LEFT), read(context, b, RIGHT));
      if (!unsigned) context.out.emit("slt", LEFT, LEFT, "$zero");`,
    ],
  ),
];

const memory: Mistake[] = [
  mistake(
    "copy-by-words",
    "You copy and clear in words, whatever the alignment.",
    "memory/blocks",
    ["memory.ts", "alignment >= WORD ? WORD : 1", "WORD"],
  ),
  {
    ...mistake(
      "addend-dropped",
      "A global that should point into the middle of another points to its start.",
      "memory/globals",
      ["data.ts", "datum.global, datum.addend,", "datum.global, 0,"],
    ),
    spreads: "`memory/data` marks the same datum, in three-address code.",
  },
  mistake(
    "halfwords-always-signed",
    "You load a `u16` with `lh`, so a large one comes out negative.",
    "memory/data",
    ["memory.ts", 'u16: "lhu"', 'u16: "lh"'],
  ),
  mistake(
    "string-ends-at-a-nul",
    "You drop whatever follows a NUL inside a string.",
    "memory/data",
    [
      "data.ts",
      "emitBytes(out, datum.bytes);",
      'emitBytes(out, datum.bytes.split("\\0")[0].padEnd(datum.bytes.length, "\\0"));',
    ],
  ),
];

const convention: Mistake[] = [
  {
    ...mistake(
      "clobbered-register",
      "You change an `$s` register without saving and restoring it.",
      "convention/callee",
      ["frame.ts", "[...homes.calleeSaved]", "[]"],
    ),
    spreads: EVERY_CALL,
  },
  {
    ...mistake(
      "temporary-across-call",
      "You leave a value in a `$t` register while you make a call.",
      "convention/temporaries",
      ["homes.ts", "crossesCall ? calleeSaved : callerSaved", "callerSaved"],
    ),
    spreads: EVERY_CALL,
  },
  {
    ...mistake(
      "leaked-stack",
      "You give the frame back only when the function returns a value.",
      "basics/calls",
      [
        "calls.ts",
        'if (frame.size > 0) addConstant(out, "$sp", "$sp", frame.size)',
        'if (value !== null) addConstant(out, "$sp", "$sp", frame.size)',
      ],
    ),
    spreads: EVERY_CALL,
  },
  {
    ...mistake(
      "no-home-area",
      "You leave room only for the arguments that a call has, not for at least four.",
      "convention/caller",
      ["frame.ts", "most, ARGUMENT_REGISTERS.length,", "most,"],
    ),
    spreads: EVERY_CALL,
  },
  {
    ...mistake(
      "misaligned-stack",
      "You round frames to a multiple of 4, not 8.",
      "convention/caller",
      ["machine.ts", "STACK_ALIGNMENT = 8", "STACK_ALIGNMENT = 4"],
    ),
    spreads: EVERY_CALL,
  },
  {
    id: "private-convention",
    description: "You pass stack arguments in reverse order, and expect them so.",
    topic: "convention/callee",
    spreads: "`printf` and `scanf` take stack arguments in the usual order.",
    edits: [
      {
        file: "calls.ts",
        find: "frame.size + index * WORD",
        replace: "frame.size + (parameters.length + 3 - index) * WORD",
      },
      {
        file: "calls.ts",
        find: '"$sp", index * WORD',
        replace: '"$sp", (call.arguments.length + 3 - index) * WORD',
      },
    ],
  },
  {
    id: "parameters-from-the-home-area",
    description:
      "You look for the first four arguments on the stack, where only your own calls put them.",
    topic: "convention/callee",
    edits: [
      {
        file: "calls.ts",
        find: "if (register) write(context, name, register);\n    else ",
        replace: "",
      },
      {
        file: "calls.ts",
        find: "value, register);\n    else ",
        replace: "value, register);\n    ",
      },
    ],
  },
  mistake(
    "one-scratch-for-two-jobs",
    "When an offset is too large for 16 bits, you load it over the value that you are storing.",
    "convention/frames",
    ["machine.ts", 'FAR: Register = "$v1"', 'FAR: Register = "$t8"'],
  ),
  mistake(
    "dots-become-underscores",
    "You turn the dots in a name into underscores, so `a.b` and `a_b` clash.",
    "convention/names",
    ["emitter.ts", "{name}`", `{name.replaceAll(".", "_")}\``],
  ),
  mistake(
    "result-written-early",
    "You write a result before you read the second operand, which may be the same temporary.",
    "convention/temporaries",
    [
      "arithmetic.ts",
      "  const { operator, left, right } = binary;",
      `  const { operator, left } = binary;
      const right = binary.right === binary.result ? left : binary.right;`,
    ],
  ),
];

const extensions: Mistake[] = [
  mistake(
    "floating-after-an-integer",
    "You pass a second argument in `$f14` even when the first is an integer.",
    "convention/floating",
    ["floating-calls.ts", "leading &&= ", "leading = "],
  ),
  mistake(
    "unsigned-converted-as-signed",
    "You convert a `u32` to floating point as if it were signed.",
    "operators/floating",
    ["floating.ts", 'if (from === "u32")', "if (false)"],
  ),
];

export const mistakes: Mistake[] = [
  ...operators,
  ...control,
  ...memory,
  ...convention,
  ...extensions,
];
