// How many trees a grammar gives a short input. This is how a grammar is judged without its names.
//
// Going backwards through the input, it finds where each nonterminal can end, and in how many ways.
// At each position it applies every production until the counts settle.

import type { cfg } from "@dragonet/language";

/** Counts stop here, so that a cycle settles too. */
export const MANY = 1000;

/** Ways to reach each position. */
type Ends = Map<number, number>;

export class TreeCounter {
  constructor(
    private readonly grammar: cfg.Grammar,
    private steps: number,
  ) {}

  /** Null once the steps are spent. */
  count(tokens: string[]): number | null {
    const table: Map<string, Ends>[] = [];
    for (let from = tokens.length; from >= 0; from--) {
      const live = this.grammar.productions.filter(
        ({ body: [first] }) => first?.kind !== "terminal" || first.name === tokens[from],
      );
      for (let known = -1, total = 0; total !== known; ) {
        known = total;
        total = 0;
        const row = new Map<string, Ends>();
        for (const { head, body } of live) {
          const ends = this.endsOf(body, from, tokens, table);
          if (ends.size === 0) continue;
          const sums: Ends = row.get(head) ?? new Map();
          row.set(head, sums);
          for (const [end, ways] of ends) total += add(sums, end, ways);
        }
        table[from] = row;
        if (this.steps < 0) return null;
      }
    }
    return table[0]?.get(this.grammar.start)?.get(tokens.length) ?? 0;
  }

  private endsOf(
    body: cfg.GrammarSymbol[],
    from: number,
    tokens: string[],
    table: Map<string, Ends>[],
  ): Ends {
    let ends: Ends = new Map<number, number>().set(from, 1);
    this.steps--;
    for (const { kind, name } of body) {
      if (ends.size === 0 || this.steps < 0) break;
      const next: Ends = new Map();
      for (const [at, ways] of ends) {
        if (kind === "terminal" && tokens[at] === name) add(next, at + 1, ways);
        const found = kind === "nonterminal" ? table[at]?.get(name) : undefined;
        for (const [end, more] of found ?? []) add(next, end, ways * more);
        this.steps -= 1 + (found?.size ?? 0);
      }
      ends = next;
    }
    return ends;
  }
}

/** Returns how much the count grew. */
function add(ends: Ends, end: number, ways: number): number {
  const before = ends.get(end) ?? 0;
  const after = Math.min(MANY, before + ways);
  ends.set(end, after);
  return after - before;
}
