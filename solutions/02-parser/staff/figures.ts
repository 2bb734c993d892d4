// The figures of the handout and of its answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { drivers } from "@dragonet/labs/02-parser/driver";
import { cfg, required } from "@dragonet/language";
import { printProgram } from "@dragonet/language/print";
import { graph, listing, returnedTree } from "../../drawing.ts";
import { parserInput, resolverInput } from "../../inputs.ts";
import { conflicts, first, follow, nullable, parse, table, translate } from "../src/index.ts";
import { buildParser, productionAt } from "../src/ll1/table.ts";
import { usefulGrammar } from "./grammars.ts";
import { readSchemeCase, type SchemeCase } from "./schemes.ts";

const SUMS = `Sum  ::= Term Tail ;
Tail ::= '-' Term #subtract Tail | ε ;
Term ::= 'number' #text | '(' Sum ')' ;`;

const NAMES = "List ::= 'id' More '.' ; More ::= ',' 'id' More | ε ;";
const LISTS = "S ::= '[' L ']' | 'x' ; L ::= S M | ε ; M ::= ',' S M | ε ;";

export const figures: Record<string, () => Figure> = {
  sums: () => listing("Subtraction with parentheses. Ignore the # actions for now.", "text", SUMS),
  sets: () => sets("The sets of the subtraction grammar.", SUMS),
  "vanishing-sets": () =>
    sets(
      "B vanishes, so S is nullable and can begin with d.",
      "S ::= 'a' B A | B B | B 'd' ; A ::= A 'd' | 'd' ; B ::= ε ;",
    ),
  table: () => predictions(SUMS),
  conflicts: () =>
    explained("Three grammars with one conflict each.", [
      "S ::= A 'b' | 'a' 'c' ; A ::= 'a' | ε ;",
      "S ::= A 'a' ; A ::= 'a' | ε ;",
      "S ::= 'if' S E | 'x' ; E ::= 'else' S | ε ;",
    ]),
  moves,
  actions: () => actions(SUMS, "8 - 2 - 4"),
  calculator,
  errors: () => errors(NAMES, ["a ab .", "a , .", "a , ab + abc , abcd abcde ."]),
  tree: () =>
    graph("The tree of `-a * 2 - 1`.", treeOf("int f(int a) { return -a * 2 - 1; }", "n")),
  expected: expectedSet,
  "answer-sets": () => sets("The sets.", LISTS),
  "answer-table": () => predictions(LISTS),
  "answer-errors": () => errors(LISTS, ["[ x x ]", "[ x , ]", "x ]", "[ [ ]"]),
  "answer-comma": () =>
    explained("The first grammar has a conflict, and the second has none.", [
      "S ::= '[' L ']' | 'x' ; L ::= S M | ε ; M ::= ',' S M | ',' | ε ;",
      "S ::= '[' L ']' | 'x' ; L ::= S M | ε ; M ::= ',' L | ε ;",
    ]),
  "answer-recursion": () => explained("Its conflicts.", ["A ::= B A 'x' | 'y' ; B ::= 'b' | ε ;"]),
  "answer-actions": () =>
    actions(SUMS.replace("#subtract Tail", "Tail #subtract"), "8 - 2 - 4 - 1"),
  "answer-casts": () =>
    graph("`(T) - a * b`, where T is a type and where it is a variable.", [
      ...treeOf("typedef int T; int f(int a, int b) { return (T) - a * b; }", "type"),
      ...treeOf("int T; int f(int a, int b) { return (T) - a * b; }", "variable"),
    ]),
};

function sets(caption: string, text: string): Figure {
  const grammar = usefulGrammar(text);
  const list = (all: cfg.TerminalSet[], name: string): string =>
    all.flatMap((set) => (set.nonterminal === name ? set.terminals : [])).join(" ");
  const rows = grammar.nonterminals.map((name) => [
    name,
    nullable(grammar).includes(name) ? "yes" : "no",
    list(first(grammar), name),
    list(follow(grammar), name),
  ]);
  return { kind: "table", caption, header: ["Nonterminal", "Nullable", "FIRST", "FOLLOW"], rows };
}

function predictions(text: string): Figure {
  const grammar = usefulGrammar(text);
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
    caption: "The LL(1) table. An empty cell is a syntax error.",
    header: ["Nonterminal", ...terminals],
    rows: grammar.nonterminals.map((name) => [name, ...terminals.map((at) => bodies(name, at))]),
  };
}

function explained(caption: string, texts: string[]): Figure {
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
  return { kind: "table", caption, header, rows };
}

function withInput(grammar: string, input: string): SchemeCase {
  return readSchemeCase({ path: "", text: `${grammar}\n// input: ${input}` });
}

/** Replays the reference's table, since the driver does not show its stack. */
function moves(): Figure {
  const { scheme, words } = withInput(SUMS.replace(/ #\w+/g, ""), "8 - 2");
  const parser = buildParser(scheme);
  const stack: cfg.SchemeSymbol[] = [{ kind: "nonterminal", name: parser.start }];
  const rows: string[][] = [];
  const record = (move: string): void => {
    const symbols = stack.map(({ name }) => name).reverse();
    const rest = words.map(({ text }) => text);
    rows.push([[...symbols, cfg.END].join(" "), [...rest, cfg.END].join(" "), move]);
  };
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.kind === "terminal") {
      record("match");
      stack.pop();
      words.shift();
      continue;
    }
    const body = required(parser.moves.get(top.name)?.get(words[0]?.terminal ?? cfg.END), "move");
    const names = body.map(({ name }) => name).reverse();
    record(`${top.name} ::= ${names.join(" ") || "ε"}`);
    stack.splice(-1, 1, ...body);
  }
  record("finish");
  const header = ["Stack, top first", "Input", "Move"];
  return { kind: "table", caption: "Parsing `8 - 2`, without the actions.", header, rows };
}

function errors(grammar: string, inputs: string[]): Figure {
  const rows = inputs.flatMap((input) => {
    const { scheme, words } = withInput(grammar, input);
    return drivers
      .recovery(translate, scheme, words)
      .errors.map(({ position, expected }) => [
        input,
        String(position),
        words[position]?.text ?? cfg.END,
        expected.join(" "),
      ]);
  });
  const header = ["Input", "Position", "Found", "Expected"];
  return { kind: "table", caption: "One row for each error that is reported.", header, rows };
}

function actions(grammar: string, input: string): Figure {
  const { scheme, words } = withInput(grammar, input);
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
  return { kind: "table", caption: `The actions for \`${input}\`.`, header, rows };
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
  const { scheme, words } = withInput(text, input);
  const { result } = drivers.driver(translate, scheme, words);
  const caption = `The calculator. For "${input}" its actions say only: ${result.join(", ")}.`;
  return listing(caption, "text", text);
}

function treeOf(source: string, prefix: string): string[] {
  return returnedTree(printProgram(...resolverInput(source)), prefix);
}

function expectedSet(): Figure {
  const source = "int f(void) { return 1 2; }";
  const { diagnostics } = parse(...parserInput(source));
  const terminals = diagnostics.flatMap(({ expected }) => expected).sort();
  const text = terminals.join(" ").replace(/(.{60,}?) /g, "$1\n");
  const caption = `What could stand in place of the 2 in \`${source}\``;
  return listing(caption, "text", text);
}
