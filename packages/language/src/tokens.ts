// Tokens: what the lexer gives the parser.
//
// The lists are all of C17's, so that a word such as `switch` is never an identifier, whichever
// extensions a course has switched on.

import type { Span } from "./span.ts";

// biome-ignore format: a table reads better than 44 lines
export const KEYWORDS = [
  "auto", "break", "case", "char", "const", "continue", "default", "do", "double", "else", "enum",
  "extern", "float", "for", "goto", "if", "inline", "int", "long", "register", "restrict",
  "return", "short", "signed", "sizeof", "static", "struct", "switch", "typedef", "union",
  "unsigned", "void", "volatile", "while", "_Alignas", "_Alignof", "_Atomic", "_Bool", "_Complex",
  "_Generic", "_Imaginary", "_Noreturn", "_Static_assert", "_Thread_local",
] as const;

// biome-ignore format: one row for each family
export const PUNCTUATORS = [
  "(", ")", "[", "]", "{", "}", ",", ";", ":", "?", ".", "->", "...",
  "+", "-", "*", "/", "%", "++", "--", "&", "|", "^", "~", "<<", ">>",
  "!", "&&", "||", "<", ">", "<=", ">=", "==", "!=",
  "=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=",
] as const;

export type Keyword = (typeof KEYWORDS)[number];
export type Punctuator = (typeof PUNCTUATORS)[number];

/** A string with one character, from 0 to 255, for each byte. Source text is stored as UTF-8. */
export type Bytes = string;

/** The first type in C's list for the constant's base and suffix that can hold its value. */
export type IntegerConstantType = "int" | "unsigned int" | "long" | "unsigned long";

export type Token = { span: Span } & (
  | { kind: "keyword"; text: Keyword }
  | { kind: "punctuator"; text: Punctuator }
  | { kind: "identifier"; text: string }
  | { kind: "integer"; text: string; value: number; type: IntegerConstantType }
  | { kind: "floating"; text: string; value: number; type: "float" | "double" }
  /** `char` is signed, so `'\xff'` has the value -1. */
  | { kind: "character"; text: string; value: number }
  /** Escapes are decoded. The terminating NUL is not part of `bytes`. */
  | { kind: "string"; text: string; bytes: Bytes }
  /** A whole `#include <stdio.h>` directive, whose `header` is `stdio.h`. */
  | { kind: "include"; text: string; header: string }
  /** The last token of every stream: an empty span at the end of the source. */
  | { kind: "end"; text: "" }
);
