// The handout's figures, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { drivers } from "@dragonet/labs/02-parser/driver";
import { cfg } from "@dragonet/language";
import { printProgram } from "@dragonet/language/print";
import { parserInput, resolverInput } from "../../inputs.ts";
import { conflicts, first, follow, nullable, parse, table, translate } from "../src/index.ts";
import { productionAt } from "../src/ll1/table.ts";
import { usefulGrammar } from "./grammars.ts";
import { readSchemeCase } from "./schemes.ts";

const SUMS = `Sum  ::= Term Tail ;
Tail ::= '-' Term #subtract Tail | ε ;
Term ::= 'number' #text | '(' Sum ')' ;`;

function sums(): Figure {
  const caption = "Subtraction with parentheses. Ignore the # actions for now.";
  return { kind: "code", language: "text", caption, text: SUMS };
}

function sets(): Figure {
  const grammar = usefulGrammar(SUMS);
  const list = (all: cfg.TerminalSet[], name: string): string =>
    all.flatMap((set) => (set.nonterminal === name ? set.terminals : [])).join(" ");
  const rows = grammar.nonterminals.map((name) => [
    name,
    nullable(grammar).includes(name) ? "yes" : "no",
    list(first(grammar), name),
    list(follow(grammar), name),
  ]);
  const header = ["Nonterminal", "Nullable", "FIRST", "FOLLOW"];
  return { kind: "table", caption: "The sets of the subtraction grammar.", header, rows };
}

function predictions(): Figure {
  const grammar = usefulGrammar(SUMS);
  const cells = table(grammar);
  const terminals = [...new Set(cells.map(({ terminal }) => terminal))];
  const bodies = (nonterminal: string, terminal: string): string =>
    cells
      .filter((cell) => cell.nonterminal === nonterminal && cell.terminal === terminal)
      .flatMap(({ productions }) => productions)
      .map((index) => cfg.showBody(productionAt(grammar, index).body))
      .join(" | ");
  return {
    kind: "table",
    caption: "Its LL(1) table. An empty cell is a syntax error.",
    header: ["Nonterminal", ...terminals],
    rows: grammar.nonterminals.map((name) => [name, ...terminals.map((at) => bodies(name, at))]),
  };
}

function explained(): Figure {
  const texts = [
    "S ::= A 'b' | 'a' 'c' ; A ::= 'a' | ε ;",
    "S ::= A 'a' ; A ::= 'a' | ε ;",
    "S ::= 'if' S E | 'x' ; E ::= 'else' S | ε ;",
  ];
  const rows = texts.flatMap((text) => {
    const grammar = usefulGrammar(text);
    return conflicts(grammar).map(({ kind, productions, example }) => [
      text,
      kind,
      productions.map((index) => cfg.showProduction(productionAt(grammar, index))).join(" and "),
      example?.join(" ") ?? "",
    ]);
  });
  const header = ["Grammar", "Kind", "Productions", "Example"];
  return { kind: "table", caption: "Three grammars with one conflict each.", header, rows };
}

function actions(): Figure {
  const { scheme, words } = readSchemeCase({ path: "", text: `${SUMS}\n// input: 8 - 2 - 4` });
  const rows: string[][] = [];
  const traced = (_: cfg.Scheme, translator: cfg.Translator<string>): cfg.Translation<string> =>
    translate<string>(scheme, {
      ...translator,
      perform(action, attributes, matched) {
        translator.perform(action, attributes, matched);
        const read = words.slice(0, matched + 1).map(({ text }) => text);
        rows.push([read.join(" "), `#${action}`, attributes.join(" ")]);
      },
    });
  drivers.driver(traced, scheme, words);
  const header = ["Read so far", "Action", "Attribute stack afterwards"];
  return { kind: "table", caption: "The actions for 8 - 2 - 4.", header, rows };
}

function calculator(): Figure {
  const text = `Program ::= 'int' 'id' #int Program | 'real' 'id' #real Program
          | 'id' #variable ':=' Sum #assign Program
          | 'read' 'id' #variable #drop Program | 'write' Sum #drop Program | ε ;
Sum     ::= Factor Tail ;
Tail    ::= '+' #text Factor #operator Tail | '-' #text Factor #operator Tail | ε ;
Factor  ::= 'id' #variable | 'number' #constant | '(' Sum ')'
          | 'float' '(' Sum ')' #float | 'trunc' '(' Sum ')' #trunc ;`;
  const input = "int a real b int c a := b + c";
  const { scheme, words } = readSchemeCase({ path: "", text: `${text}\n// input: ${input}` });
  const { result } = drivers.driver(translate, scheme, words);
  const caption = `The calculator. For "${input}" its actions say only: ${result.join(", ")}.`;
  return { kind: "code", language: "text", caption, text };
}

function tree(): Figure {
  const source = "int f(int a) { return -a * 2 - 1; }";
  const text = printProgram(...resolverInput(source));
  return { kind: "code", language: "text", caption: `The tree of ${source}`, text };
}

function expectedSet(): Figure {
  const source = "int f(void) { return 1 2; }";
  const { diagnostics } = parse(...parserInput(source));
  const terminals = diagnostics.flatMap(({ expected }) => expected).sort();
  const text = terminals.join(" ").replace(/(.{60,}?) /g, "$1\n");
  const caption = `What could stand in place of the 2 in ${source}`;
  return { kind: "code", language: "text", caption, text };
}

export const figures = {
  sums,
  sets,
  table: predictions,
  conflicts: explained,
  actions,
  calculator,
  tree,
  expected: expectedSet,
};
