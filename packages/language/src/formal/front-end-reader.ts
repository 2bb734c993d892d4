// Reads a grammar file that also declares its tokens:
//
//   %token Number #drop '_' #decimal ;       // a rule, and the steps that give its value
//   %comment '(*' '*)' '}' nested ;          // the opener, and then every closer
//   %keywords any ;

import type * as ebnf from "./ebnf.ts";
import type { Comment, Conversion, Description, TokenDefinition } from "./front-end.ts";
import { FIXITIES } from "./grammar.ts";
import { readLevel, readRule } from "./grammar-reader.ts";
import { GrammarError, Words } from "./grammar-words.ts";
import { readCasing } from "./keyword-case.ts";

const CONVERSIONS = new Map<string, Conversion>([
  ["lower", { kind: "lower" }],
  ["quoted", { kind: "quoted" }],
  ["escaped", { kind: "escaped" }],
  ["real", { kind: "real" }],
  ["binary", { kind: "integer", radix: 2 }],
  ["octal", { kind: "integer", radix: 8 }],
  ["decimal", { kind: "integer", radix: 10 }],
  ["hexadecimal", { kind: "integer", radix: 16 }],
]);

/** Checks the syntax alone, and throws a `GrammarError` at the first fault. */
export function readDescription(text: string): Description {
  const words = new Words(text, null);
  const rules: ebnf.Rule[] = [];
  const found: Omit<Description, "rules"> = {
    precedence: [],
    tokens: [],
    comments: [],
    keywords: "exact",
  };
  const operators = new Set<string>();
  while (words.peek().kind !== "end") {
    const { kind, name } = words.peek();
    if (kind !== "declaration") rules.push(readRule(words));
    else if (FIXITIES.some((one) => one === name))
      found.precedence.push(readLevel(words, operators));
    else {
      if (name === "token") found.tokens.push(readToken(words));
      else if (name === "comment") found.comments.push(readComment(words, found.comments));
      else if (name === "keywords") found.keywords = readCasing(words);
      else throw words.unexpected("%token, %comment, %keywords or a level of precedence");
      words.expect(";", `to end %${name}`);
    }
  }
  const [first, ...others] = rules;
  if (!first) throw words.unexpected("the name of a rule");
  return { rules: [first, ...others], ...found };
}

// Token ::= '%token' name { Conversion }
function readToken(words: Words): TokenDefinition {
  words.next();
  if (words.peek().kind !== "nonterminal") throw words.unexpected("the name of the token's rule");
  const { name, span } = words.next();
  const conversions: Conversion[] = [];
  while (words.peek().kind === "action") {
    if (["integer", "real", "based"].includes(conversions.at(-1)?.kind ?? "")) {
      throw new GrammarError("no step can follow one that makes a number", words.peek().span);
    }
    conversions.push(readConversion(words));
  }
  return { name, conversions, span };
}

function readConversion(words: Words): Conversion {
  const { name } = words.peek();
  const simple = CONVERSIONS.get(name);
  if (!simple && name !== "drop" && name !== "based") {
    throw words.unexpected(`one of #drop, #based, #${[...CONVERSIONS.keys()].join(", #")}`);
  }
  words.next();
  if (simple) return simple;
  if (words.peek().kind !== "terminal") throw words.unexpected(`characters in quotes for #${name}`);
  const characters = words.next().name;
  return name === "drop" ? { kind: "drop", characters } : { kind: "based", separator: characters };
}

// Comment ::= '%comment' terminal terminal { terminal } [ 'nested' ]
function readComment(words: Words, earlier: Comment[]): Comment {
  const { span } = words.next();
  const [opener, ...closers] = words.terminals();
  if (!opener || closers.length === 0) throw words.unexpected("an opener and a closer in quotes");
  if (earlier.some((comment) => comment.opener === opener)) {
    throw new GrammarError(`'${opener}' already opens a comment; list its closers together`, span);
  }
  const nested = words.peek().kind === "nonterminal" && words.peek().name === "nested";
  if (nested) words.next();
  return { opener, closers, nested };
}
