import type { CodeInfo } from "./info.ts";

export const ATTRIBUTE_CODES = {
  "non-constant-initializer": {
    meaning:
      "An entry of the initialiser of a global, a `static` local or a compound literal outside a function is neither a number nor a fixed address plus a number. " +
      "The part of it that is evaluated may not read a variable (other than a `const` scalar with static storage and an earlier initialiser), call, assign, use a comma, divide " +
      "by zero, overflow a signed type, shift by a count outside 0 to 31, shift a negative number " +
      "left, convert an address to a floating type or a narrow integer other than `_Bool`, or convert a floating value to an integer type that cannot hold it.",
    at: "the entry's outermost operator, or its only token",
  },
  "frame-too-large": {
    meaning:
      "The sizes of a function's parameters, locals and compound literals, each rounded up to a multiple of 8, add up " +
      "to more than 256 MiB.",
    at: "the function's name",
    validC: true,
  },
  "missing-return": {
    meaning:
      "A path reaches the end of a function that is not `main` and does not return `void`. A " +
      "condition, or an operand of `&&`, `||` or `!`, that folds goes one way only. " +
      "A statement that is a call of the library's " +
      "`exit` ends a path, and so does a `goto`. A path starts at each label, and goes from a `switch` to each of its cases.",
    at: "the function's closing brace",
    warning: true,
  },
  "used-before-set": {
    meaning:
      "A path leads from the declaration of a scalar local to a read of it, without passing its " +
      "initialiser or an `=` to it. Paths are those of `missing-return`, but none starts at a label, and a local whose address " +
      "is taken anywhere is exempt.",
    at: "the first such read of each local in the source",
    warning: true,
  },
} satisfies Record<string, CodeInfo>;
