// A second opinion, straight from the definition of a derivation. It knows nothing of look-ahead or
// stacks, tries every way to cut up the input, and suits short inputs only.

import type { cfg, gll } from "@dragonet/language";

type Extent = [nonterminal: string, from: number, to: number];

export class BruteForce {
  private readonly grammar: cfg.Grammar;
  private readonly tokens: string[];
  private readonly derived = new Set<string>();

  constructor(grammar: cfg.Grammar, tokens: string[]) {
    this.grammar = grammar;
    this.tokens = tokens;
    for (let to = 0; to <= tokens.length; to++) {
      for (let from = to; from >= 0; from--) {
        for (let known = -1; known < this.derived.size; ) {
          known = this.derived.size;
          for (const name of grammar.nonterminals) {
            if (this.readings([name, from, to]).length > 0)
              this.derived.add(`${name} ${from} ${to}`);
          }
        }
      }
    }
  }

  accepted(): boolean {
    return this.readings(this.root()).length > 0;
  }

  /** Every nonterminal and extent that is in some tree, with all its readings. */
  useful(): { extent: Extent; readings: gll.Reading[] }[] {
    const found = new Map(this.accepted() ? [[String(this.root()), this.root()]] : []);
    for (const extent of found.values()) {
      for (const child of this.readings(extent).flatMap((one) => this.children(one, extent))) {
        found.set(String(child), child);
      }
    }
    return [...found.values()].map((extent) => ({ extent, readings: this.readings(extent) }));
  }

  forest(): gll.Forest {
    const prefixes = new Map<string, gll.PrefixNode>();
    const symbols = this.useful().map(
      ({ extent: [nonterminal, from, end], readings }): gll.Node => {
        for (const { production, starts } of readings) {
          for (const [index, split] of starts.entries()) {
            const place = { production, dot: index + 1, from, to: starts[index + 1] ?? end };
            const key = JSON.stringify(place);
            const splits = [...new Set(prefixes.get(key)?.splits).add(split)];
            prefixes.set(key, { kind: "prefix", ...place, splits });
          }
        }
        const productions = [...new Set(readings.map(({ production }) => production))];
        return { kind: "symbol", nonterminal, from, to: end, productions };
      },
    );
    return [...symbols, ...prefixes.values()];
  }

  /** A node is counted when all its children have been. Those on or above a cycle never are. */
  trees(): string {
    const counts = new Map<string, bigint>();
    const nodes = this.useful();
    for (let known = -1; known < counts.size; ) {
      known = counts.size;
      for (const { extent, readings } of nodes) {
        const ways = readings.map((one) => this.children(one, extent).map(String));
        if (!ways.flat().every((child) => counts.has(child))) continue;
        const products = ways.map((way) => way.reduce((n, key) => n * (counts.get(key) ?? 0n), 1n));
        counts.set(
          String(extent),
          products.reduce((sum, product) => sum + product),
        );
      }
    }
    return this.accepted() ? String(counts.get(String(this.root())) ?? "infinite") : "0";
  }

  private root(): Extent {
    return [this.grammar.start, 0, this.tokens.length];
  }

  private children({ production, starts }: gll.Reading, [, , to]: Extent): Extent[] {
    const body = this.grammar.productions[production]?.body ?? [];
    return body.flatMap(({ kind, name }, index): Extent[] =>
      kind === "terminal" ? [] : [[name, starts[index] ?? to, starts[index + 1] ?? to]],
    );
  }

  private readings([name, from, to]: Extent): gll.Reading[] {
    return this.grammar.productions.flatMap(({ head, body }, production) =>
      head === name ? this.cuts(body, from, to).map((starts) => ({ production, starts })) : [],
    );
  }

  private cuts([first, ...rest]: cfg.GrammarSymbol[], from: number, to: number): number[][] {
    if (!first) return from === to ? [[]] : [];
    const ends = Array.from({ length: to - from + 1 }, (_, offset) => from + offset).filter(
      (end) =>
        first.kind === "terminal"
          ? end === from + 1 && this.tokens[from] === first.name
          : this.derived.has(`${first.name} ${from} ${end}`),
    );
    return ends.flatMap((end) => this.cuts(rest, end, to).map((starts) => [from, ...starts]));
  }
}
