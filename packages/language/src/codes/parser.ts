import type { CodeInfo } from "./info.ts";

export const PARSER_CODES = {
  "syntax-error": {
    meaning:
      "No program in the grammar begins with the tokens up to and including this one. " +
      "The parser reports at most one error a line and 20 in all, and stops at any other code.",
    at: "the first token that cannot continue the input",
  },
  "body-without-function": {
    meaning: "A body follows a declarator that does not declare a function, as in `int x { }`.",
    at: "the opening brace",
  },
  "unsupported-keyword": {
    meaning:
      "The program uses `_Alignas`, `_Alignof`, `_Atomic`, `_Complex`, `_Generic`, " +
      "`_Imaginary`, `_Noreturn`, `_Static_assert` or `_Thread_local`.",
    at: "the keyword",
    validC: true,
  },
  "bit-field": {
    meaning: "A member has a width, as in `int flag : 1;`.",
    at: "the first token that cannot continue the input, usually the colon",
    validC: true,
  },
  "old-style-parameters": {
    meaning: "A parameter list holds names without types, as in `int f(a, b) int a, b; { }`.",
    at: "the first name",
    validC: true,
  },
  "array-parameter-form": {
    meaning: "The brackets of an array hold a lone `*`, which makes it a variable-length array.",
    at: "the bracket after the `*`",
    validC: true,
  },
  "variadic-definition": {
    meaning: "A function with `...` is defined. Such a function may only be declared and called.",
    at: "the parenthesis that opens its parameters",
    validC: true,
  },
  "misplaced-include": {
    meaning: "An `#include` stands inside a declaration or a function.",
    at: "the directive",
    validC: true,
  },
} satisfies Record<string, CodeInfo>;
