import type { CodeInfo } from "./info.ts";

export const TYPE_CODES = {
  // Declarations
  "invalid-specifiers": {
    meaning:
      "The specifiers do not name one type, as in `int char` or `unsigned struct s`. Their order is free.",
    at: "the first specifier",
  },
  "empty-declaration": {
    meaning:
      "A declaration has no declarator and declares no tag, as in `int;`. Among a struct's members, declaring a tag is not enough.",
    at: "the first specifier",
  },
  "invalid-derivation": {
    meaning:
      "A declarator makes an array of functions, or a function that returns an array or a function.",
    at: "the `[` of the array, or the `(` of the function",
  },
  "function-member": {
    meaning: "A struct's member has a function type.",
    at: "the name",
  },
  "incomplete-type": {
    meaning:
      "A variable, a member or an array's element has a type with no size (`void`, an array of unknown length, a struct not yet defined); or an expression takes the value, or a member, of a struct not yet defined. A global with no initialiser has until the end of the file.",
    at: "the name in its first declaration, the `[`, or the expression",
  },
  "invalid-length": {
    meaning: "An array's length is not an integer, or is a constant less than 1.",
    at: "the length",
  },
  "type-too-large": {
    meaning: "An array or a struct takes more than 2,147,483,647 bytes.",
    at: "the `[`, the `struct`, or the initialiser that sets the length",
  },
  "invalid-parameter": {
    meaning:
      "An unnamed `void` parameter is not alone in its list; or, in a function's definition, a parameter has no name or is a named `void`.",
    at: "the parameter",
  },
  "conflicting-types": {
    meaning:
      "Two declarations of one function or global have types that are not compatible. A header counts as a declaration, with the `const` that C gives the library's parameters.",
    at: "the name in the later declaration, or the `#include`",
  },
  "invalid-main": {
    meaning:
      "`main` is a global variable, or its definition does not return `int`, or has parameters other than none, `(int, char **)` or `(int, char **, char **)`.",
    at: "the name",
  },

  // Expressions
  "invalid-operands": {
    meaning:
      "An operator is not defined for the types of its operands. This covers `*`, `[]`, `++`, `op=`, `!`, the arms of `?:`, and arithmetic on a pointer to a type with no size.",
    at: "the operator",
  },
  "not-scalar": {
    meaning:
      "The condition of a statement or of `?:`, or an operand of `&&` or `||`, is neither an integer nor a pointer.",
    at: "the condition or the operand",
  },
  "not-assignable": {
    meaning: "The target of `=`, `op=`, `++` or `--` is not an l-value, or is an array or `void`.",
    at: "the operator",
  },
  "not-addressable": {
    meaning: "The operand of `&` is not an l-value.",
    at: "the `&`",
  },
  "incompatible-types": {
    meaning:
      "A value that is assigned, passed, returned or used in an initialiser does not convert to the type that it needs; or an argument is `void`.",
    at: "the value",
  },
  "invalid-cast": {
    meaning: "A cast is neither to `void` nor from one scalar type to another.",
    at: "the `(`",
  },
  "invalid-sizeof": {
    meaning: "`sizeof` is applied to a type with no size, or to an expression of such a type.",
    at: "the `sizeof`",
  },
  "not-a-struct": {
    meaning: "What stands before `.` is not a struct, or before `->` not a pointer to one.",
    at: "the operator",
  },
  "no-such-member": {
    meaning: "The struct has no member with this name.",
    at: "the member's name",
  },
  "not-a-function": {
    meaning: "What is called is not a function.",
    at: "the `(`",
  },
  "argument-count": {
    meaning: "A call has more or fewer arguments than the function's prototype allows.",
    at: "the `(`",
  },

  // Statements and initialisers
  "invalid-return": {
    meaning: "A `return` has an expression in a `void` function, or none in any other.",
    at: "the `return`",
  },
  "invalid-initializer": {
    meaning:
      "A function has an initialiser, or an array has one that is neither a list nor, for an array of `char`, a string.",
    at: "the initialiser",
  },
  "excess-initializer": {
    meaning:
      "A list has more items than its object has room for, or a string, without its NUL, is longer than its array.",
    at: "the first item too many, or the string",
  },

  // Valid C that the language leaves out
  "variable-length-array": {
    meaning: "An array's length is an integer, but not an integer constant expression.",
    at: "the length",
    validC: true,
  },
  "flexible-array-member": {
    meaning: "The last of a struct's two or more members is an array of unknown length.",
    at: "the name",
    validC: true,
  },
  "anonymous-member": {
    meaning: "A struct's member is a struct with neither a tag nor a name.",
    at: "the first specifier",
    validC: true,
  },
  "declarator-too-long": {
    meaning: "One declarator derives more than 1,024 pointers, arrays and functions.",
    at: "the first derivation past the limit, counting from the name",
    validC: true,
  },
  "struct-values": {
    meaning:
      "A parameter or a function's result is a struct, or a struct is an argument for which there is no parameter. This needs the `struct-values` extension.",
    at: "the parameter, the function's `(`, or the argument",
    validC: true,
  },
  "function-pointers": {
    meaning:
      "A declarator makes a pointer to a function, a parameter is a function, or a function's name is used other than to call it. This needs the `function-pointers` extension.",
    at: "the `*`, the parameter, or the name",
    validC: true,
  },
} satisfies Record<string, CodeInfo>;
