import type { CodeInfo } from "./info.ts";

export const LEXER_CODES = {
  "stray-character": {
    meaning:
      "An ASCII character starts no token: `@`, a backquote, a backslash, a control character, or a `#` (or `%:`) that is not the first token of its line. Each one is reported. So is the backslash of a splice that ends the file.",
    at: "the character",
  },
  "extended-character": {
    meaning:
      "Outside literals and comments there is a `$`, a character beyond ASCII, or a `\\u` or `\\U`. It is reported once, together with any letters, digits and underscores that would make one identifier with it.",
    at: "the start of that identifier",
    validC: true,
  },
  "predefined-name": {
    meaning:
      "The identifier is `__func__`, `_Pragma`, `__LINE__`, `__FILE__`, `__DATE__`, `__TIME__`, `__STDC__`, `__STDC_HOSTED__` or `__STDC_VERSION__`, none of which the language has.",
    at: "the identifier",
    validC: true,
  },
  "unclosed-comment": {
    meaning: "No `*/` follows a `/*`. The comment takes the rest of the file.",
    at: "the `/*`",
  },
  "unclosed-string": {
    meaning: "The line ends inside a string literal. The literal takes the rest of the line.",
    at: "the start of the literal",
  },
  "unclosed-character": {
    meaning: "The line ends inside a character constant. The constant takes the rest of the line.",
    at: "the start of the constant",
  },
  "empty-character": {
    meaning: "A character constant has nothing between its quotes.",
    at: "the constant",
  },
  "bad-escape": {
    meaning:
      "A backslash in a literal starts none of C's escapes, an octal or hexadecimal escape is above 255, or a `\\u` or `\\U` lacks digits or names a character that it may not. It is reported once for each literal.",
    at: "the start of the literal",
  },
  "wide-character": {
    meaning:
      "A character constant or string literal has the prefix `L`, `u` or `U`. What is between its quotes is not checked.",
    at: "the prefix",
    validC: true,
  },
  "bad-number": {
    meaning:
      "A preprocessing number is neither an integer constant nor a floating constant, as with `08`, `0x`, `1.2.3`, `123abc` and `0x1e+1`.",
    at: "the number",
  },
  "long-long-constant": {
    meaning:
      "An integer constant has the suffix `ll` or `LL`, or no 32-bit type in C's list for its base and suffix can hold it.",
    at: "the constant",
    validC: true,
  },
  "long-double-constant": {
    meaning: "A floating constant has the suffix `l` or `L`.",
    at: "the constant",
    validC: true,
  },
  "unsupported-directive": {
    meaning: "A directive is not `#include`, `#pragma` or a `#` alone. The rest of it is skipped.",
    at: "the `#`",
    validC: true,
  },
  "unsupported-include": {
    meaning:
      "What follows `#include` is anything other than the name of one of C17's headers in angle brackets.",
    at: "the `#`",
    validC: true,
  },
} satisfies Record<string, CodeInfo>;
