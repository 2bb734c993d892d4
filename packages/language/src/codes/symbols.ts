import type { CodeInfo } from "./info.ts";

export const SYMBOL_CODES = {
  undeclared: {
    meaning:
      "No declaration of an ordinary name is visible where it is used or called. A name is reported once in each function definition, and once outside them all.",
    at: "its first such use",
  },
  redeclared: {
    meaning:
      "A variable in a block has the name of a variable or a parameter of the same scope. A function's parameters share the scope of its body.",
    at: "the second name",
  },
  "different-kind": {
    meaning:
      "One scope declares a name as two of these: a variable or parameter, a function, a type. Or a function and a file-scope variable share a name, even if the function is declared only in a block.",
    at: "the second name, or the `#include` that declares it",
  },
  redefined: {
    meaning:
      "A function has a second body, a file-scope variable a second initialiser, or a tag a second list of members in the same scope.",
    at: "the name in the second definition",
  },
  "duplicate-member": {
    meaning: "Two members of one struct or union have the same name.",
    at: "the second name",
  },
  "duplicate-parameter": {
    meaning: "Two parameters in one list have the same name.",
    at: "the second name",
  },
  "wrong-tag-kind": {
    meaning: "A tag that was declared with `struct` is used with `union`, or the reverse.",
    at: "the tag",
  },
  "macro-declared": {
    meaning:
      "`NULL` or `EOF` is declared, in any scope or name space, after an `#include` that brings it. They are macros in C, so nothing can hide them.",
    at: "the name",
  },
  "non-variable-in-for": {
    meaning:
      "The declaration that starts a `for` declares a function or a tag in the loop's scope.",
    at: "the name of the function, or the tag",
  },
  "stray-break": {
    meaning: "A `break` is not inside the body of a loop.",
    at: "`break`",
  },
  "stray-continue": {
    meaning: "A `continue` is not inside the body of a loop.",
    at: "`continue`",
  },
} satisfies Record<string, CodeInfo>;
