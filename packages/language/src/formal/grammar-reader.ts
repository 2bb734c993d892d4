// Reads grammar files:
//
//   %left '+' ;                              // precedence, loosest first
//   Sum  ::= Term { '+' Term #add } ;        // the first rule is the start; `#add` is an action
//   Term ::= [ '-' ] ( 'n' | 'x' ) | ε ;     // `ε` may be left out
//
// Reading has three steps: words, the file as written, and plain BNF. Each throws a `GrammarError`
// at the first fault.

import { readCharacters } from "./character-sets.ts";
import type * as ebnf from "./ebnf.ts";
import { expandBrackets } from "./expand-brackets.ts";
import { FIXITIES, type Grammar, type PrecedenceLevel, type SchemeSymbol } from "./grammar.ts";
import { GrammarError, Words } from "./grammar-words.ts";

const MAX_NESTING = 100;

/** The declarations that belong to one command. */
const COMMANDS = new Map([
  ["module", "flatten"],
  ["token", "generate"],
  ["comment", "generate"],
]);

const BRACKETS = [
  { kind: "group", open: "(", close: ")" },
  { kind: "option", open: "[", close: "]" },
  { kind: "repetition", open: "{", close: "}" },
] as const;

/** The rules as BNF. Apply `withoutActions` for a plain grammar. */
export function readGrammar(text: string): Grammar<SchemeSymbol> {
  return expandBrackets(readGrammarFile(text).rules).grammar;
}

/** Checks the syntax alone: a name need not have a rule. */
export function readGrammarFile(text: string): ebnf.File {
  const words = new Words(text);
  const rules: ebnf.Rule[] = [];
  const precedence: PrecedenceLevel[] = [];
  const declared = new Set<string>();
  while (words.peek().kind !== "end") {
    if (words.peek().kind === "declaration") precedence.push(readLevel(words, declared));
    else rules.push(readRule(words));
  }
  const [first, ...others] = rules;
  if (!first) throw words.unexpected("the name of a rule");
  return { rules: [first, ...others], precedence };
}

// Level ::= ( '%left' | '%right' | '%nonassoc' | '%prefix' | '%postfix' ) terminal { terminal } ';'
export function readLevel(words: Words, declared: Set<string>): PrecedenceLevel {
  const command = COMMANDS.get(words.peek().name);
  if (command) {
    throw new GrammarError(
      `only grammar ${command} reads %${words.peek().name}`,
      words.peek().span,
    );
  }
  const fixity = FIXITIES.find((name) => name === words.peek().name);
  if (!fixity) throw words.unexpected(`one of ${FIXITIES.map((name) => `%${name}`).join(", ")}`);
  words.next();
  const role = fixity === "prefix" || fixity === "postfix" ? fixity : "infix";
  const operators: string[] = [];
  do {
    if (words.peek().kind !== "terminal") throw words.unexpected("an operator in quotes");
    const { name, span } = words.next();
    if (declared.has(`${role} ${name}`)) {
      throw new GrammarError(`the ${role} operator '${name}' already has a level`, span);
    }
    declared.add(`${role} ${name}`);
    operators.push(name);
  } while (words.peek().kind === "terminal");
  words.expect(";", `to end %${fixity}`);
  return { fixity, operators };
}

// Rule ::= name '::=' Alternatives ';'
export function readRule(words: Words): ebnf.Rule {
  if (words.peek().kind !== "nonterminal") throw words.unexpected("the name of a rule");
  const { name, span } = words.next();
  words.expect("::=");
  const alternatives = readAlternatives(words, 0);
  words.expect(";", `to end the rule for ${name}`);
  return { name, span, alternatives };
}

// Alternatives ::= { Item | 'ε' } { '|' { Item | 'ε' } }
export function readAlternatives(words: Words, depth: number): ebnf.Alternative[] {
  const alternatives: ebnf.Alternative[] = [];
  do {
    const { span } = words.peek();
    const items: ebnf.Item[] = [];
    for (let item = readItem(words, depth); item; item = readItem(words, depth)) items.push(item);
    alternatives.push({ items, span });
  } while (words.accept("|"));
  return alternatives;
}

// Item ::= terminal | name | action | '(' Alternatives ')' | '[' ... ']' | '{' ... '}'
function readItem(words: Words, depth: number): ebnf.Item | null {
  while (words.accept("ε"));
  const characters = readCharacters(words);
  if (characters) return characters;
  const { kind, name, span } = words.peek();
  if (kind === "terminal" || kind === "nonterminal" || kind === "action") {
    words.next();
    return { kind, name, span };
  }
  const bracket = BRACKETS.find(({ open }) => words.accept(open));
  if (!bracket) return null;
  if (depth === MAX_NESTING) {
    throw new GrammarError(`brackets nest more than ${MAX_NESTING} deep`, span);
  }
  const alternatives = readAlternatives(words, depth + 1);
  words.expect(bracket.close, `to close the '${bracket.open}' on line ${span.line}`);
  return { kind: bracket.kind, alternatives, span };
}
