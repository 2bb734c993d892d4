// From a term to a tree of lab 5, and the two kinds of node that a term does not show.
//
// An entry lies above a root that inherits something, and passes it the values that it was given.
// A proxy stands where a computed child will be. See `computed.ts`.

import { ag, type ags, required } from "@dragonet/language";
import type { NodeData } from "../rules/resolve.ts";
import type { Lowering } from "./lower.ts";

/** What the root inherits, by the names of lowered attributes. */
export type Inputs = Map<string, ag.Value>;

/** A grammar whose start symbol inherits nothing, as the evaluators and planners require. */
export interface Rooted {
  grammar: ag.Grammar;
  start: string;
  entry: ag.Production<NodeData> | null;
}

/** The data of a node that has no term. */
export class EntryData implements NodeData {
  readonly fields = [];
  constructor(readonly inputs: Inputs) {}
}

export function ownedBy(grammar: ag.Grammar, symbol: string, way: ag.Direction): ag.Attribute[] {
  return grammar.attributes.filter(
    (each) => each.direction === way && each.owners.includes(symbol),
  );
}

export function rootedAt(grammar: ag.Grammar, symbol: string): Rooted {
  const inherited = ownedBy(grammar, symbol, "inherited");
  if (inherited.length === 0) return { grammar, start: symbol, entry: null };
  const start = `(entry ${symbol})`;
  const entry = new ag.Production<NodeData>(start, start, { root: symbol });
  const rules = inherited.map((attribute) =>
    entry.rule(attribute.of("root"), [], (data) => {
      const value = data instanceof EntryData ? data.inputs.get(attribute.name) : undefined;
      if (value !== undefined) return value;
      throw new Error(`the root inherits ${attribute.name}, but it was given no value for that`);
    }),
  );
  const productions = [...grammar.productions, entry];
  return { grammar: { ...grammar, productions, rules: grammar.rules.concat(rules) }, start, entry };
}

export interface Planted {
  tree: ag.Tree;
  /** The node of the whole term, which may have an entry above it. */
  root: ag.Node;
}

export class Planter {
  constructor(
    private readonly lowering: Lowering,
    private readonly proxies: Map<string, ag.Production<NodeData>>,
  ) {}

  /** A term that occurs twice gets two nodes. `dataOf` may give each node data of its own. */
  plant(
    whole: ags.Term,
    { entry }: Rooted,
    inputs: Inputs,
    dataOf: (term: NodeData) => NodeData = (term) => term,
  ): Planted {
    // Children are pushed from left to right, so the reverse of this order is postorder.
    const terms: ags.Term[] = [];
    const pending = [whole];
    for (let term = pending.pop(); term; term = pending.pop()) {
      terms.push(term);
      for (const child of term.children) pending.push(child);
    }

    const tree: ag.Tree = { nodes: [] };
    const built: ag.Node[] = [];
    for (let term = terms.pop(); term; term = terms.pop()) {
      const [resolved, production] = this.lowering.production(term.production);
      const children = built.splice(built.length - term.children.length);
      if (children.length < resolved.children.length) {
        for (const [position, { symbol, isComputed }] of resolved.children.entries()) {
          if (!isComputed) continue;
          const proxy = required(this.proxies.get(symbol), `proxy for ${symbol}`);
          children.splice(position, 0, proxy.build(tree, dataOf({ fields: [] }), []));
        }
      }
      built.push(production.build(tree, dataOf(term), children));
    }
    const root = ag.rootOf(tree);
    entry?.build(tree, new EntryData(inputs), [root]);
    return { tree, root };
  }
}

export class CycleError extends Error {
  constructor(readonly path: ag.Instance[]) {
    const names = path.map(({ node, attribute }) => `${attribute.name} of ${node.production.name}`);
    const shown = names.length > 12 ? [...names.slice(0, 12), `${names.length - 12} more`] : names;
    super(`the tree has a cycle: ${[...shown, names[0]].join(", which needs ")}`);
  }
}

export function valuesOf(outcome: ag.Outcome): ag.Values {
  if (outcome.kind === "cycle") throw new CycleError(outcome.path);
  return outcome.values;
}
