// The LL(1) table: which production to use, given a nonterminal and one token of look-ahead.

import { cfg, notImplemented, required } from "@dragonet/language";
import {
  addAll,
  append,
  computeFollow,
  computeStarts,
  firstOf,
  type Starts,
  setOf,
  vanishes,
} from "./sets.ts";

/** By nonterminal and then by terminal. Empty cells are left out. */
export type Table<Entry> = Map<string, Map<string, Entry>>;

/** Each cell lists the indices of its productions. Two or more are a conflict. */
export function computeTable(grammar: cfg.Grammar, starts: Starts): Table<number[]> {
  // TODO computeTable
  // A production goes under each terminal that can begin its body. If the body can vanish, it
  // also goes under each that can follow its head. It is never in one cell twice.
  throw notImplemented("computeTable");
}

export function cellsOf(table: Table<number[]>): cfg.Cell[] {
  return [...table].flatMap(([nonterminal, row]) =>
    [...row].map(([terminal, productions]) => ({ nonterminal, terminal, productions })),
  );
}

export function productionAt<Element>(
  grammar: cfg.Grammar<Element>,
  index: number,
): cfg.Production<Element> {
  return required(grammar.productions[index], "production");
}

/** What the driver runs from. */
export interface Parser extends Starts {
  start: string;
  /** The one body in each cell, with its actions, *reversed*: in the order to push it. */
  moves: Table<cfg.SchemeSymbol[]>;
}

/** Throws if the grammar has a conflict that the scheme does not declare. */
export function buildParser(scheme: cfg.Scheme): Parser {
  const grammar = cfg.withoutActions(scheme);
  const starts = computeStarts(grammar);
  const reversed = scheme.productions.map(({ body }) => body.toReversed());
  const moves: Parser["moves"] = new Map();
  computeTable(grammar, starts).forEach((cells, nonterminal) => {
    const row = new Map<string, cfg.SchemeSymbol[]>();
    cells.forEach((productions, terminal) => {
      const index =
        productions.length === 1
          ? productions[0]
          : settle({ nonterminal, terminal, productions }, grammar, starts, scheme.greedy);
      row.set(terminal, required(reversed[required(index, "production")], "body"));
    });
    moves.set(nonterminal, row);
  });
  return { ...starts, start: scheme.start, moves };
}

function settle(cell: cfg.Cell, grammar: cfg.Grammar, starts: Starts, greedy: cfg.Place[]): number {
  const { nonterminal, terminal, productions } = cell;
  const declared = greedy.some((at) => at.nonterminal === nonterminal && at.terminal === terminal);
  const [winner, rival] = productions.filter((index) =>
    firstOf(productionAt(grammar, index).body, starts).has(terminal),
  );
  if (declared && winner !== undefined && rival === undefined) return winner;
  const rules = productions.map((index) => cfg.showProduction(productionAt(grammar, index)));
  throw new Error(`the grammar is not LL(1): '${terminal}' predicts ${rules.join(" and ")}`);
}
