// C's lexemes as regular definitions, in the notation that `notation.ts` reads.
//
// Mistakes have rules too. An unclosed comment or a malformed number is matched whole, so it gets
// one message, and scanning goes on after it. It also means that the scanner never retracts far.
// Every character starts some lexeme. `tokenize.ts` goes by the names of the rules.

import { PUNCTUATORS } from "@dragonet/language";

/** The two-character spellings of brackets, and what they stand for. */
export const DIGRAPHS = new Map(Object.entries({ "<:": "[", ":>": "]", "<%": "{", "%>": "}" }));

const raw = String.raw;

export function cRules(): string {
  const punctuators = [...PUNCTUATORS, ...DIGRAPHS.keys()].map((text) => `"${text}"`);
  return [
    "let digit = [0-9]",
    "let hex = [0-9a-fA-F]",
    "let letter = [a-zA-Z_]",
    "let letter-or-digit = [a-zA-Z_0-9]",
    raw`let extended = [$\u0080-\uffff] | "\\" [uU]`,

    raw`skip blank = [ \t\f\v\u0000]+`,
    raw`skip line-comment = "//" [^\r\n]*`,
    // Newlines are kept because they end directives.
    raw`token newline = [\r\n]+`,
    `token punctuator = ${punctuators.join(" | ")}`,
    'token hash = "#" | "%:"',

    // TODO wordRules
    // `word` is an identifier or a keyword. `extended-word` is a word in which `extended` counts
    // as a letter. Every word is one of those as well, so the order matters.

    // TODO commentRules
    // Skip a block comment. Beware that the longest match must not run past the first `*/`.
    // `unclosed-comment` is a `/*` and all that follows, if that holds no `*/`.

    // TODO numberRules
    // `integer` and `floating` are the well-formed constants, with their suffixes. After them,
    // `bad-number` is any preprocessing number: it wins just when it is longer than both.

    // TODO literalRules
    // `string` and `character` take a backslash with any character after it, and may have a
    // prefix, though only a string takes `u8`; escapes are checked later. `unclosed-string` and
    // `unclosed-character` are the same without the last quote, so they run to the end of the
    // line. They may end in a lone backslash.

    "token stray = [^]",
  ].join("\n");
}
