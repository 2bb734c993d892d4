import type { CodeInfo } from "./info.ts";

export const TYPE_CODES = {
  // Declarations
  "invalid-specifiers": {
    meaning:
      "The specifiers do not name one type, as in `int char` or `unsigned struct s`. Their order is free.",
    at: "the first specifier",
  },
  "invalid-storage": {
    meaning:
      "A declaration has two storage classes, or one that is not allowed: `auto` or `register` at file scope or on a function, `static` on a function in a block, `typedef` on a function's definition, any but `register` on a parameter. Or `inline` is on anything but a function.",
    at: "the first specifier",
  },
  "invalid-qualifier": {
    meaning:
      "A function type is qualified, `restrict` qualifies anything but a pointer to an object, or `static` or a qualifier is in the brackets of an array that is not itself a parameter.",
    at: "the first specifier, the `*` or the `[`",
  },
  "empty-declaration": {
    meaning:
      "A declaration has no declarator, and declares neither a tag nor an enumerator, as in `int;`. Beside a qualifier or a storage class, only a new tag counts. Among a struct's members, only an anonymous struct or union needs no declarator.",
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
      "A variable, a member, an array's element, a compound literal, or a parameter or the result of a function that is being defined has a type with no size (`void`, an array of unknown length, a struct not yet defined); or an expression takes the value, or a member, of a struct not yet defined; or an enum is named before its closing brace. A global with no initialiser has until the end of the file, unless it is a `static` array or `void`. An `extern` declaration needs no size.",
    at: "the name in its first definition, the `[`, the expression, or the `enum`",
  },
  "flexible-array-member": {
    meaning:
      "A struct that ends in an array of unknown length, or a union that holds one, is a member of a struct or the element of an array; or an initialiser reaches that last member.",
    at: "the member's name, the `[`, or the item",
  },
  "invalid-length": {
    meaning: "An array's length is not an integer, or is a constant less than 1.",
    at: "the length",
  },
  "invalid-enumerator": {
    meaning:
      "An enumerator's value is not an integer constant expression, or does not fit an `int`.",
    at: "the value, or the name if it has none",
  },
  "type-too-large": {
    meaning: "An array or a struct takes more than 2,147,483,647 bytes.",
    at: "the `[`, the `struct`, or the initialiser that sets the length",
  },
  "invalid-parameter": {
    meaning:
      "An unnamed `void` parameter is not alone in its list, or has a qualifier or a storage class; or, in a function's definition, a parameter has no name or is a named `void`.",
    at: "the parameter",
  },
  "conflicting-types": {
    meaning:
      "Two declarations of one function or global have types that are not compatible, or two of one typedef name have types that are not the same. A header counts as a declaration, with the `const` that C gives the library's parameters.",
    at: "the name in the later declaration, or the `#include`",
  },
  "invalid-main": {
    meaning:
      "`main` is a variable with external linkage; or its definition is `static` or `inline`, does not return `int`, or has parameters other than none, `(int, char **)` or `(int, char **, char **)`, qualifiers aside.",
    at: "the name",
  },
  "never-defined": {
    meaning:
      "A `static` function is used outside `sizeof`, or an external function is declared `inline` (in a block, `extern inline`), and the file does not define it.",
    at: "the name in its first declaration",
  },
  "static-in-inline": {
    meaning:
      "An external function whose every file-scope declaration is `inline` and not `extern` defines a `static` local that is not `const`, or uses a name that is `static` at file scope.",
    at: "the local's name, or the use",
  },

  // Expressions
  "invalid-operands": {
    meaning:
      "An operator is not defined for the types of its operands. This covers `*`, `[]`, `++`, `op=`, `!`, the arms of `?:`, and arithmetic on a pointer to a type with no size.",
    at: "the operator",
  },
  "not-scalar": {
    meaning:
      "The condition of a statement or of `?:`, or an operand of `&&` or `||`, is neither a number nor a pointer.",
    at: "the condition or the operand",
  },
  "not-assignable": {
    meaning:
      "The target of `=`, `op=`, `++` or `--` is not an l-value; or is an array, `void`, `const`, or a struct or union with a `const` member at any depth.",
    at: "the operator",
  },
  "not-addressable": {
    meaning:
      "The operand of `&` is neither an l-value nor a function, or is a variable of type `void`; or `&`, or an array's conversion to a pointer, takes the address of all or part of a `register` variable.",
    at: "the `&`, or the array",
  },
  "incompatible-types": {
    meaning:
      "A value that is assigned, passed, returned or used in an initialiser does not convert to the type that it needs, or would lose a qualifier of what it points to; or an argument is `void`.",
    at: "the value",
  },
  "invalid-cast": {
    meaning:
      "A cast is neither to `void` nor from one scalar type to another; or is between a pointer and a floating type; or is between a pointer to a function and a pointer to an object that is not a null pointer constant.",
    at: "the `(`",
  },
  "invalid-sizeof": {
    meaning: "`sizeof` is applied to a type with no size, or to an expression of such a type.",
    at: "the `sizeof`",
  },
  "not-a-struct": {
    meaning:
      "What stands before `.` is not a struct or union, or before `->` not a pointer to one.",
    at: "the operator",
  },
  "no-such-member": {
    meaning: "The struct or union has no member with this name, in an expression or a designator.",
    at: "the member's name",
  },
  "not-a-function": {
    meaning: "What is called is neither a function nor a pointer to one.",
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
  "invalid-switch": {
    meaning: "The subject of a `switch` is not an integer.",
    at: "the subject",
  },
  "invalid-case": {
    meaning: "The value of a `case` is not an integer constant expression.",
    at: "the value",
  },
  "duplicate-case": {
    meaning:
      "One `switch` has two `default`s, or two `case`s whose values are equal in the promoted type of its subject.",
    at: "the second `case` or `default`",
  },
  "invalid-initializer": {
    meaning:
      "A function, a typedef name or an `extern` variable in a block has an initialiser; or an array has one that is neither a list nor, for an array of characters, a string outside parentheses.",
    at: "the initialiser",
  },
  "invalid-designator": {
    meaning:
      "`[n]` designates part of something that is not an array, or `.m` of something that is not a struct or union; or `n` is not an integer constant expression within the array's bounds.",
    at: "the `[` or the `.`",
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
  "declarator-too-long": {
    meaning:
      "One declarator derives more than 1,024 pointers, arrays and functions, or a typedef name stands for a type of more than 2,048 parts.",
    at: "the first derivation past the limit, counting from the name; or the typedef name",
    validC: true,
  },
} satisfies Record<string, CodeInfo>;
