// A reader derived from data declarations.
//
// One grammar covers the constructors of all the types, and types are checked afterwards. With a
// nonterminal for each type, no amount of look-ahead could tell whose parenthesis `((((` opens.
//
//   Value   ::= Value op Value | Applied        for each infix constructor
//   Applied ::= Name Atom ... Atom | Atom       for each constructor with fields
//   Atom    ::= Name | number | '(' Value ')'   for each with none

import { type cfg, notImplemented, required, type transforms } from "@dragonet/language";
import { action, type Body, Draft, nonterminal, terminal } from "../draft.ts";
import { type Action, makeParser, runParser } from "../parser.ts";
import { groupByPrecedence } from "../precedence.ts";
import { hasType } from "./types.ts";

type Value = transforms.DataValue;

/** No token is spelt like this. */
const NUMBER = "a number";
const TOKEN = /\w+|[()]|[^\w\s()]+/g;

/** The reader returns null for text that is not a value of the type. */
export function deriveReader(
  declarations: transforms.DataDeclaration[],
  type: transforms.DataType,
): (text: string) => Value | null {
  const constructors = declarations.flatMap((declaration) => declaration.constructors);
  const draft = new Draft(valueGrammar(constructors), true);
  groupByPrecedence(draft, levelsOf(constructors));
  const parser = makeParser(draft, false);
  if (Array.isArray(parser)) throw new Error("the grammar of the declarations is not LL(1)");

  let tokens: string[] = [];
  const actions = new Map(constructors.map((made) => [`make ${made.name}`, builderOf(made)]));
  actions.set(NUMBER, (stack, matched) => stack.push(Number(tokens[matched])));
  return (text) => {
    tokens = text.match(TOKEN) ?? [];
    const terminals = tokens.map((token) => (isNumber(token) ? NUMBER : token));
    const result = runParser(parser, terminals, actions);
    return "value" in result && hasType(result.value, type, declarations) ? result.value : null;
  };
}

function isNumber(token: string): boolean {
  return /^\d+$/.test(token) && Number.isSafeInteger(Number(token));
}

/** Ambiguous, as written above. The action for a constructor C is named `make C`. */
function valueGrammar(constructors: transforms.Constructor[]): cfg.Grammar<Body[number]> {
  const [value, applied, atom] = [
    nonterminal("Value"),
    nonterminal("Applied"),
    nonterminal("Atom"),
  ];
  const productions = [
    { head: "Value", body: [applied] },
    { head: "Applied", body: [atom] },
    { head: "Atom", body: [terminal(NUMBER), action(NUMBER)] },
    { head: "Atom", body: [terminal("("), value, terminal(")")] },
  ];
  // TODO valueGrammar
  // Add one production for each constructor.
  throw notImplemented("valueGrammar");
}

function builderOf({ name, fields }: transforms.Constructor): Action<Value> {
  // TODO builderOf
  // The fields are on the stack, with the last on top. There may be none.
  throw notImplemented("builderOf");
}

/** Loosest first. Operators of one level must have one side, or `a + b ^ c` would be ambiguous. */
function levelsOf(constructors: transforms.Constructor[]): cfg.PrecedenceLevel[] {
  // TODO levelsOf
  // Gather the infix constructors by level, and sort the levels as numbers.
  throw notImplemented("levelsOf");
}
