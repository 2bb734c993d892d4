// The dependency graph of one production, with graphs of nonterminals pasted on to it.
//
// A vertex is the name of an occurrence: `left.env`, or `value` on the production's own node. A
// nonterminal's graph has bare names, and stands for what happens outside the production.

import type { ag, ags } from "@dragonet/language";
import { ownedBy } from "../run/trees.ts";

/** A nonterminal's graph, by nonterminal. */
export type Graphs = Map<string, ags.Dependency[]>;

export function vertex(child: string | null, attribute: string): string {
  return child === null ? attribute : `${child}.${attribute}`;
}

/** A grammar, with the look-ups that every analysis needs. */
export class Outline {
  readonly symbols: string[];
  private readonly rules = new Map<ag.Production, ag.Rule[]>();

  constructor(readonly grammar: ag.Grammar) {
    const mentioned = grammar.productions.flatMap((each) => [each, ...each.children]);
    this.symbols = [...new Set(mentioned.map(({ symbol }) => symbol))];
    for (const production of grammar.productions) this.rules.set(production, []);
    for (const rule of grammar.rules) this.rules.get(rule.production)?.push(rule);
  }

  rulesOf(production: ag.Production): ag.Rule[] {
    return this.rules.get(production) ?? [];
  }

  productionsOf(symbol: string): ag.Production[] {
    return this.grammar.productions.filter((production) => production.symbol === symbol);
  }

  inherited(symbol: string): string[] {
    return ownedBy(this.grammar, symbol, "inherited").map(({ name }) => name);
  }

  synthesized(symbol: string): string[] {
    return ownedBy(this.grammar, symbol, "synthesized").map(({ name }) => name);
  }

  attributes(symbol: string): string[] {
    return [...this.inherited(symbol), ...this.synthesized(symbol)];
  }
}

export class Dependencies {
  private readonly readers = new Map<string, string[]>();

  /** Starts with the edges of the production's rules. */
  constructor(
    outline: Outline,
    private readonly production: ag.Production,
  ) {
    for (const { target, reads } of outline.rulesOf(production)) {
      for (const { child, attribute } of reads) {
        this.add(vertex(child, attribute.name), vertex(target.child, target.attribute.name));
      }
    }
  }

  /** Lays a nonterminal's graph over a child or (null) the own node. */
  paste(child: string | null, graph: ags.Dependency[]): void {
    for (const [from, to] of graph) this.add(vertex(child, from), vertex(child, to));
  }

  /** The pairs from `sources` to `targets`, at one node, that some path joins. */
  project(child: string | null, sources: string[], targets: string[]): ags.Dependency[] {
    return sources.flatMap((from) => {
      const reached = this.reach(vertex(child, from));
      return targets
        .filter((to) => to !== from && reached.has(vertex(child, to)))
        .map((to): ags.Dependency => [from, to]);
    });
  }

  loop(): ags.Loop | null {
    for (const start of this.readers.keys()) {
      const reached = this.reach(start);
      if (!reached.has(start)) continue;
      const path = [start];
      for (let at = reached.get(start); at && at !== start; at = reached.get(at)) path.push(at);
      return { production: this.production.name, path };
    }
    return null;
  }

  private add(from: string, to: string): void {
    const known = this.readers.get(from);
    if (known) known.push(to);
    else this.readers.set(from, [to]);
  }

  /** Everything that depends on `start`, each with the vertex before it on a shortest path. */
  private reach(start: string): Map<string, string> {
    const reached = new Map<string, string>();
    const queue = [start];
    for (const from of queue) {
      for (const to of this.readers.get(from) ?? []) {
        if (reached.has(to)) continue;
        reached.set(to, from);
        queue.push(to);
      }
    }
    return reached;
  }
}

/** Adds edges to a nonterminal's graph, and returns whether any was new. */
export function extend(graphs: Graphs, symbol: string, edges: ags.Dependency[]): boolean {
  const graph = graphs.get(symbol) ?? [];
  const known = new Set(graph.map((edge) => JSON.stringify(edge)));
  const added = edges.filter((edge) => !known.has(JSON.stringify(edge)));
  graphs.set(symbol, [...graph, ...added]);
  return added.length > 0;
}

/** The first production with a cycle, where `graphOf` gives the graph of each. */
export function firstLoop(
  { grammar }: Outline,
  graphOf: (production: ag.Production) => Dependencies,
): ags.Loop | null {
  for (const production of grammar.productions) {
    const loop = graphOf(production).loop();
    if (loop) return loop;
  }
  return null;
}
