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

    // #region blank wordRules
    // `word` is an identifier or a keyword. `extended-word` is a word in which `extended` counts
    // as a letter. Every word is one of those as well, so the order matters.
    "token word = letter letter-or-digit*",
    "token extended-word = (letter | extended) (letter-or-digit | extended)*",
    // #endregion

    // #region blank commentRules
    // Skip a block comment. Beware that the longest match must not run past the first `*/`.
    // `unclosed-comment` is a `/*` and all that follows, if that holds no `*/`.
    'let comment-text = ([^*] | "*"+ [^*/])*',
    'skip block-comment = "/*" comment-text "*"+ "/"',
    'token unclosed-comment = "/*" comment-text "*"*',
    // #endregion

    // #region blank numberRules
    // `integer` and `floating` are the well-formed constants, with their suffixes. After them,
    // `bad-number` is any preprocessing number: it wins just when it is longer than both.
    'let long = [lL] | "ll" | "LL"',
    'token integer = ([1-9] digit* | "0" [0-7]* | "0" [xX] hex+) ([uU] long? | long [uU]?)?',
    "let exponent = [+-]? digit+",
    'let fraction = digit* "." digit+ | digit+ "."',
    "let decimal-float = fraction ([eE] exponent)? | digit+ [eE] exponent",
    'let hex-float = "0" [xX] (hex* "." hex+ | hex+ "."?) [pP] exponent',
    "token floating = (decimal-float | hex-float) [fFlL]?",
    'token bad-number = "."? digit ([a-zA-Z_0-9.] | [eEpP] [+-])*',
    // #endregion

    // #region blank literalRules
    // `string` and `character` take a backslash with any character after it, and may have a
    // prefix, though only a string takes `u8`; escapes are checked later. `unclosed-string` and
    // `unclosed-character` are the same without the last quote, so they run to the end of the
    // line. They may end in a lone backslash.
    raw`let open-string = ([LuU] | "u8")? '"' ([^"\\\r\n] | "\\" [^\r\n])*`,
    raw`let open-character = [LuU]? "'" ([^'\\\r\n] | "\\" [^\r\n])*`,
    `token string = open-string '"'`,
    `token character = open-character "'"`,
    raw`token unclosed-string = open-string "\\"?`,
    raw`token unclosed-character = open-character "\\"?`,
    // #endregion

    "token stray = [^]",
  ].join("\n");
}
