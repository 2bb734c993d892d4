// The sets and the table, as reachability: a nonterminal's set is the terminals that a search from
// it finds in a graph.

import { cfg, required } from "@dragonet/language";

type Graph = Map<string, cfg.GrammarSymbol[]>;

export class Analysis {
  readonly nullable = new Set<string>();
  /** The symbols that can come first in each nonterminal's bodies. */
  readonly corners: Graph;
  readonly first: Map<string, Set<string>>;
  readonly follow: Map<string, Set<string>>;

  constructor(readonly grammar: cfg.Grammar) {
    for (const [name, length] of cfg.shortestLengths(grammar)) {
      if (length === 0) this.nullable.add(name);
    }
    const rules = [...cfg.rulesOf(grammar)];
    this.corners = new Map(
      rules.map(([name, bodies]) => [name, bodies.flatMap((body) => this.leading(body))]),
    );
    this.first = reachableTerminals(this.corners);
    this.follow = reachableTerminals(this.followGraph());
  }

  vanishes(symbols: cfg.SchemeSymbol[]): boolean {
    return symbols.every(
      ({ kind, name }) => kind === "action" || (kind === "nonterminal" && this.nullable.has(name)),
    );
  }

  beginnings(symbols: cfg.GrammarSymbol[]): string[] {
    return this.leading(symbols).flatMap(({ kind, name }) =>
      kind === "terminal" ? name : [...required(this.first.get(name), "FIRST set")],
    );
  }

  cells(): cfg.Cell[] {
    const cells = new Map<string, cfg.Cell>();
    for (const [index, { head, body }] of [...this.grammar.productions.entries()].reverse()) {
      const followers = this.vanishes(body) ? required(this.follow.get(head), "FOLLOW set") : [];
      for (const terminal of new Set([...followers, ...this.beginnings(body)])) {
        const key = `${head} ${terminal}`;
        const cell = cells.get(key) ?? { nonterminal: head, terminal, productions: [] };
        cell.productions.push(index);
        cells.set(key, cell);
      }
    }
    return [...cells.values()];
  }

  private leading(symbols: cfg.GrammarSymbol[]): cfg.GrammarSymbol[] {
    return symbols.filter((_, index) => this.vanishes(symbols.slice(0, index)));
  }

  /** From each nonterminal to the terminals after it, and to the heads that it can end. */
  private followGraph(): Graph {
    const { start, nonterminals, productions } = this.grammar;
    const graph: Graph = new Map(nonterminals.map((name) => [name, []]));
    graph.get(start)?.push({ kind: "terminal", name: cfg.END });
    for (const { head, body } of productions) {
      for (const [index, symbol] of body.entries()) {
        if (symbol.kind === "terminal") continue;
        const edges = required(graph.get(symbol.name), "edges");
        const rest = body.slice(index + 1);
        for (const name of this.beginnings(rest)) edges.push({ kind: "terminal", name });
        if (this.vanishes(rest)) edges.push({ kind: "nonterminal", name: head });
      }
    }
    return graph;
  }
}

function reachableTerminals(graph: Graph): Map<string, Set<string>> {
  const search = (origin: string): Set<string> => {
    const found = { terminal: new Set<string>(), nonterminal: new Set([origin]) };
    for (const from of found.nonterminal) {
      for (const { kind, name } of graph.get(from) ?? []) found[kind].add(name);
    }
    return found.terminal;
  };
  return new Map([...graph.keys()].map((name) => [name, search(name)]));
}
