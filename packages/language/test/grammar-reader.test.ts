import { expect, test } from "vitest";
import { cfg, GrammarError, readGrammar } from "../src/index.ts";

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

test.each([
  ["", "line 1, column 1: expected the name of a rule, but found the end of the file"],
  ["S 'a' ;", "line 1, column 3: expected '::=', but found 'a'"],
  ["S ::= 'a'\nT ::= ;", "line 2, column 3: expected ';' to end the rule for S, but found '::='"],
  ["S ::=\r\n  a ;", "line 2, column 3: a has no rule; a terminal needs quotes"],
  ["S ::= 'a ;", "line 1, column 7: this terminal has no closing quote"],
  ["S ::= { 'a' } ;", "line 1, column 7: '{' is not part of BNF; a terminal needs quotes"],
  ["S ::= '' ;", "line 1, column 7: a terminal cannot be empty; write ε"],
  ["S ::= '$' ;", "line 1, column 7: '$' is kept for the end of the input"],
])("refuses %j", (text, message) => {
  expect(() => readGrammar(text)).toThrow(GrammarError);
  expect(() => readGrammar(text)).toThrow(message);
});
