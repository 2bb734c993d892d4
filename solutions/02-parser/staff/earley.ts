// Earley's recogniser: a second opinion that knows nothing of FIRST, FOLLOW or tables.
//
// It tells which terminals can continue an input, for any grammar without useless rules.

import { cfg } from "@dragonet/language";

interface Item {
  production: cfg.Production;
  dot: number;
  origin: Column;
}

/** The state after some input: the items that wait for each symbol. */
interface Column {
  terminal: Map<string, Item[]>;
  nonterminal: Map<string, Item[]>;
}

/** A terminal that no grammar file can spell. */
const MARK = "";

function emptyColumn(): Column {
  return { terminal: new Map(), nonterminal: new Map() };
}

function firstColumn(grammar: cfg.Grammar): Column {
  const body: cfg.GrammarSymbol[] = [
    { kind: "nonterminal", name: grammar.start },
    { kind: "terminal", name: cfg.END },
  ];
  return close(grammar, [{ production: { head: "", body }, dot: 0, origin: emptyColumn() }]);
}

function nextColumn(grammar: cfg.Grammar, column: Column, terminal: string): Column {
  return close(grammar, (column.terminal.get(terminal) ?? []).map(advance));
}

function advance(item: Item): Item {
  return { ...item, dot: item.dot + 1 };
}

function close(grammar: cfg.Grammar, work: Item[]): Column {
  const column = emptyColumn();
  const vanished = new Set<string>();
  for (const item of work) {
    const { production, dot, origin } = item;
    const next = production.body[dot];
    if (!next) {
      if (origin === column) vanished.add(production.head);
      for (const parent of origin.nonterminal.get(production.head) ?? []) {
        if (!work.some((other) => isSame(other, advance(parent)))) work.push(advance(parent));
      }
      continue;
    }
    const waiting = column[next.kind].get(next.name) ?? [];
    if (waiting.some((other) => isSame(other, item))) continue;
    column[next.kind].set(next.name, [...waiting, item]);
    if (next.kind === "terminal") continue;
    if (vanished.has(next.name)) work.push(advance(item));
    if (waiting.length > 0) continue;
    for (const rule of grammar.productions) {
      if (rule.head === next.name) work.push({ production: rule, dot: 0, origin: column });
    }
  }
  return column;
}

function isSame(one: Item, other: Item): boolean {
  return (
    one.production === other.production && one.dot === other.dot && one.origin === other.origin
  );
}

/** Null if the input is a sentence. */
export function firstMismatch(grammar: cfg.Grammar, input: string[]): cfg.Mismatch | null {
  let column = firstColumn(grammar);
  for (const [position, terminal] of [...input, cfg.END].entries()) {
    if (!column.terminal.has(terminal)) return { position, expected: [...column.terminal.keys()] };
    column = nextColumn(grammar, column, terminal);
  }
  return null;
}

/**
 * Every shortest input that shows a conflict, found by trying all inputs up to `limit` tokens.
 * A new production for the nonterminal holds only a mark, so the mark fits just where it can stand.
 */
export function shortestExamples(
  original: cfg.Grammar,
  { kind, nonterminal, terminal }: Omit<cfg.Conflict, "example">,
  limit: number,
): string[][] {
  const marked: cfg.Production = { head: nonterminal, body: [{ kind: "terminal", name: MARK }] };
  const grammar = { ...original, productions: [...original.productions, marked] };
  const shows = (column: Column): boolean =>
    column.terminal.has(MARK) &&
    (kind === "first/first" || nextColumn(grammar, column, MARK).terminal.has(terminal));
  let states: { input: string[]; column: Column }[] = [{ input: [], column: firstColumn(grammar) }];
  for (let length = 1; length <= limit; length++) {
    const found = states.filter(({ column }) => shows(column));
    if (found.length > 0) return found.map(({ input }) => [...input, terminal]);
    states = states.flatMap(({ input, column }) =>
      [...column.terminal.keys()]
        .filter((next) => next !== MARK && next !== cfg.END)
        .map((next) => ({ input: [...input, next], column: nextColumn(grammar, column, next) })),
    );
  }
  return [];
}
