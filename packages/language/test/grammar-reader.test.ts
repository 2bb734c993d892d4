import { expect, test } from "vitest";
import { cfg, GrammarError, readGrammar, readGrammarFile } from "../src/index.ts";

test("reads rules, empty bodies, actions, escapes and comments", () => {
  const grammar = readGrammar("S ::= '//' T #act | ; // note\r\nT::='\\''|ε;S ::= 'T' ;");
  expect(grammar).toMatchObject({ start: "S", nonterminals: ["S", "T"] });
  expect(grammar.productions.map(cfg.showProduction)).toEqual([
    "S ::= '//' T #act",
    "S ::= ε",
    "T ::= '\\''",
    "T ::= ε",
    "S ::= 'T'",
  ]);
  expect(grammar.productions[2].body).toEqual([{ kind: "terminal", name: "'" }]);
});

test("gives each bracket a nonterminal whose name is not taken", () => {
  const grammar = readGrammar("S ::= { 'a' [ 'b' #f ] | ( 'c' | S_option ) } ; S_option ::= ;");
  expect(cfg.showGrammar(grammar).split("\n")).toEqual([
    "S ::= S_repetition ;",
    "S_repetition ::= 'a' S_option2 S_repetition | S_group S_repetition | ε ;",
    "S_option2 ::= 'b' #f | ε ;",
    "S_group ::= 'c' | S_option ;",
    "S_option ::= ε ;",
  ]);
});

test("tells a prime from a quote, and reads back what it shows", () => {
  const grammar = readGrammar(`E ::= E'+' E'; E'::= "'" '\\n' '\\\\n' E' | ;`);
  expect(grammar.productions.map(({ body }) => body.map(({ name }) => name))).toEqual([
    ["E", "+", "E'"],
    ["'", "\n", "\\n", "E'"],
    [],
  ]);
  expect(readGrammar(cfg.showGrammar(grammar))).toEqual(grammar);
});

test("takes names in any script", () => {
  const text = "Größe ::= [ 式 ] ; 式 ::= 'é' #添 | ε ;";
  expect(readGrammar(text).nonterminals).toEqual(["Größe", "Größe_option", "式"]);
});

test("reads levels of precedence in order", () => {
  expect(readGrammarFile("%left '+' '-' ; E ::= ; %prefix '-' ;").precedence).toEqual([
    { fixity: "left", operators: ["+", "-"] },
    { fixity: "prefix", operators: ["-"] },
  ]);
});

test.each([
  ["", "line 1, column 1: expected the name of a rule, but found the end of the file"],
  ["S 'a' ;", "line 1, column 3: expected '::=', but found 'a'"],
  ["S ::= 'a'\nT ::= ;", "line 2, column 3: expected ';' to end the rule for S, but found '::='"],
  ["S ::=\r\n  a ;", "line 2, column 3: a has no rule; a terminal needs quotes"],
  ["S ::= 'a ;", "line 1, column 7: this terminal has no closing quote"],
  ["S ::= { 'a'\n] ;", "line 2, column 1: expected '}' to close the '{' on line 1, but found ']'"],
  ["S ::= 'a'* ;", "line 1, column 10: '*' is not part of the notation; write { } to repeat"],
  ["S -> 'a' ;", "line 1, column 3: '->' is not part of the notation; write ::="],
  ["S ::= ‘a’ ;", "a terminal takes straight quotes"],
  ["S ::= [ T ] ;", "line 1, column 9: T has no rule"],
  [`S ::= ${"(".repeat(100_000)}`, "line 1, column 107: brackets nest more than 100 deep"],
  ["%lft '+' ;", "line 1, column 1: expected one of %left, %right"],
  ["%left ;", "line 1, column 7: expected an operator in quotes"],
  ["%left '+' ; %right '+' ;", "line 1, column 20: the infix operator '+' already has a level"],
  ["S ::= '' ;", "line 1, column 7: a terminal cannot be empty; write ε"],
  ["%module M ;", "line 1, column 1: only grammar flatten reads %module"],
  ["S ::= '$' ;", "line 1, column 7: '$' is kept for the end of the input"],
])("refuses bad file %#", (text, message) => {
  expect(() => readGrammar(text)).toThrow(GrammarError);
  expect(() => readGrammar(text)).toThrow(message);
});
