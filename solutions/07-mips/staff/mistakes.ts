import type { Mistake } from "@dragonet/harness/lab";

export const mistakes: Mistake[] = [
  {
    id: "clobbered-register",
    description: "Uses the callee-saved registers without saving and restoring them.",
    topic: "convention/callee",
    edits: [{ file: "frame.ts", find: "[...homes.calleeSaved]", replace: "[]" }],
  },
  {
    id: "temporary-across-call",
    description: "Leaves a value in a $t register while it makes a call.",
    topic: "convention/temporaries",
    edits: [
      { file: "homes.ts", find: "crossesCall ? calleeSaved : callerSaved", replace: "callerSaved" },
    ],
  },
  {
    id: "swapped-hi-and-lo",
    description: "Takes the quotient from HI and the remainder from LO.",
    topic: "operators/arithmetic",
    edits: [{ file: "arithmetic.ts", find: '"mflo" : "mfhi"', replace: '"mfhi" : "mflo"' }],
  },
  {
    id: "leaked-stack",
    description: "Gives the frame back only when the function returns a value.",
    topic: "basics/calls",
    edits: [
      {
        file: "calls.ts",
        find: 'if (frame.size > 0) addConstant(out, "$sp", "$sp", frame.size)',
        replace: 'if (value !== null) addConstant(out, "$sp", "$sp", frame.size)',
      },
    ],
  },
  {
    id: "no-home-area",
    description: "Leaves room only for the arguments that a call has, not for at least four.",
    topic: "convention/caller",
    edits: [{ file: "frame.ts", find: "most, ARGUMENT_REGISTERS.length,", replace: "most," }],
  },
  {
    id: "private-convention",
    description: "Passes stack arguments in reverse order, and expects them so.",
    topic: "convention/callee",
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
    id: "misaligned-stack",
    description: "Rounds frames to a multiple of 4, not 8.",
    topic: "convention/caller",
    edits: [{ file: "machine.ts", find: "STACK_ALIGNMENT = 8", replace: "STACK_ALIGNMENT = 4" }],
  },
  {
    id: "trapping-add",
    description: "Uses add and sub, which trap on overflow, for arithmetic that should wrap.",
    topic: "operators/constants",
    edits: [
      {
        file: "arithmetic.ts",
        find: 'add: "addu", sub: "subu"',
        replace: 'add: "add", sub: "sub"',
      },
    ],
  },
  {
    id: "signed-comparisons",
    description: "Compares unsigned numbers with slt.",
    topic: "operators/unsigned",
    edits: [
      { file: "comparisons.ts", find: 'unsigned ? "sltu" : "slt"', replace: '"slt"' },
      { file: "comparisons.ts", find: 'unsigned ? "sltiu" : "slti"', replace: '"slti"' },
    ],
  },
  {
    id: "unsigned-char",
    description: "Loads a char with lbu, so that it is never negative.",
    topic: "operators/chars",
    edits: [{ file: "memory.ts", find: 'i8: "lb",', replace: 'i8: "lbu",' }],
  },
  {
    id: "copy-by-words",
    description: "Copies and clears in words, whatever the alignment.",
    topic: "memory/blocks",
    edits: [{ file: "memory.ts", find: "alignment >= WORD ? WORD : 1", replace: "WORD" }],
  },
  {
    id: "floating-after-an-integer",
    description: "Passes a second argument in $f14 even when the first is an integer.",
    topic: "convention/floating",
    edits: [{ file: "floating-calls.ts", find: "leading &&= ", replace: "leading = " }],
  },
  {
    id: "unsigned-converted-as-signed",
    description: "Converts a u32 to floating point as if it were signed.",
    topic: "operators/floating",
    edits: [{ file: "floating.ts", find: 'if (from === "u32")', replace: "if (false)" }],
  },
];
