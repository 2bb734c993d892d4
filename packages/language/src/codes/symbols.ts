import type { CodeInfo } from "./info.ts";

export const SYMBOL_CODES = {
  undeclared: {
    meaning:
      "No declaration of an ordinary name is visible where it is used or called. A name is reported once in each function definition, and once outside them all.",
    at: "its first such use",
  },
  "unsupported-function": {
    meaning:
      "A name would be `undeclared`, but in C an included header declares it as a function, as `<time.h>` does `clock`. It is reported as often as `undeclared` would be.",
    at: "its first such use",
    validC: true,
  },
  redeclared: {
    meaning:
      "A variable in a block has the name of a variable or a parameter of the same scope, and they are not both `extern`; or two enumerators of one scope share a name. A function's parameters share the scope of its body.",
    at: "the second name",
  },
  "different-kind": {
    meaning:
      "One scope declares a name as two of these: a variable or parameter, a function, a type, an enumerator. Or a function and a variable with linkage share a name, even if one is declared only in a block.",
    at: "the second name, or the `#include` that declares it",
  },
  "conflicting-linkage": {
    meaning:
      "A name is declared `static` at file scope after a declaration that made it external; or a `static` variable is declared again at file scope with no storage class, or as `extern` where a local hides it.",
    at: "the later name",
  },
  redefined: {
    meaning:
      "A function has a second body, a file-scope variable a second initialiser, or a tag a second list of members or enumerators in the same scope.",
    at: "the name in the second definition",
  },
  "duplicate-member": {
    meaning:
      "Two members of one struct or union have the same name. Those of an anonymous member count as its own.",
    at: "the second name",
  },
  "duplicate-parameter": {
    meaning: "Two parameters in one list have the same name.",
    at: "the second name",
  },
  "wrong-tag-kind": {
    meaning:
      "A tag that was declared with one of `struct`, `union` and `enum` is used with another.",
    at: "the tag",
  },
  "macro-declared": {
    meaning:
      "A constant of the library, such as `NULL` or `EOF`, or `bool`, is declared in any scope or name space after an `#include` that brings it. They are macros in C, so nothing can hide them.",
    at: "the name",
  },
  "non-variable-in-for": {
    meaning:
      "The declaration that starts a `for` declares a function, a tag, a type, an enumerator, or a `static` or `extern` variable in the loop's scope.",
    at: "the name, or the tag",
  },
  "stray-break": {
    meaning: "A `break` is not inside the body of a loop or a `switch`.",
    at: "`break`",
  },
  "stray-continue": {
    meaning: "A `continue` is not inside the body of a loop.",
    at: "`continue`",
  },
  "stray-case": {
    meaning: "A `case` or a `default` is not inside the body of a `switch`.",
    at: "`case` or `default`",
  },
  "duplicate-label": {
    meaning: "Two labels of one function have the same name.",
    at: "the second label",
  },
  "undefined-label": {
    meaning: "A `goto` names no label of its function. A name is reported once in each function.",
    at: "the name in the first such `goto`",
  },
} satisfies Record<string, CodeInfo>;
