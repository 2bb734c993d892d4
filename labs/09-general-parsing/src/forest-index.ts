// Finds a forest's nodes by label and extent, and so follows its edges.

import { type cfg, type gll, required } from "@dragonet/language";

/** By `extentKey`. */
type Extents<Node> = Map<number, Node>;

export class ForestIndex {
  readonly nodes: gll.Node[] = [];
  readonly grammar: cfg.Grammar;
  private readonly symbols: Map<string, Extents<gll.SymbolNode>>;
  /** By production, and then by dot less one. */
  private readonly prefixes: Extents<gll.PrefixNode>[][];

  constructor(grammar: cfg.Grammar, forest: gll.Forest) {
    this.grammar = grammar;
    this.symbols = new Map(grammar.nonterminals.map((name) => [name, new Map()]));
    this.prefixes = grammar.productions.map(({ body }) => body.map(() => new Map()));
    for (const node of forest) this.add(node);
  }

  add(node: gll.Node): void {
    const key = extentKey(node.from, node.to);
    if (node.kind === "symbol") this.symbols.get(node.nonterminal)?.set(key, node);
    else this.prefixes[node.production]?.[node.dot - 1]?.set(key, node);
    this.nodes.push(node);
  }

  symbol(nonterminal: string, from: number, to: number): gll.SymbolNode | undefined {
    return this.symbols.get(nonterminal)?.get(extentKey(from, to));
  }

  /** There is no node for dot 0. */
  prefix(production: number, dot: number, from: number, to: number): gll.PrefixNode | undefined {
    if (dot === 0) return undefined;
    return this.prefixes[production]?.[dot - 1]?.get(extentKey(from, to));
  }

  /** The start symbol over the whole input. An empty forest has none. */
  root(): gll.SymbolNode | undefined {
    const end = this.nodes.reduce((most, { to }) => Math.max(most, to), 0);
    return this.symbol(this.grammar.start, 0, end);
  }

  /** The child of a symbol node for one of its productions. An empty body has none. */
  whole({ from, to }: gll.SymbolNode, production: number): gll.PrefixNode | undefined {
    return this.prefix(production, this.body(production).length, from, to);
  }

  /** What comes before a split. There is nothing before the first symbol. */
  left({ production, dot, from }: gll.PrefixNode, split: number): gll.PrefixNode | undefined {
    return this.prefix(production, dot - 1, from, split);
  }

  /** What comes after a split. A terminal has no node. */
  right(node: gll.PrefixNode, split: number): gll.SymbolNode | undefined {
    const { kind, name } = this.lastSymbol(node);
    return kind === "nonterminal" ? this.symbol(name, split, node.to) : undefined;
  }

  /** A symbol node's productions, or a prefix node's splits. */
  choices(node: gll.Node): number[] {
    return node.kind === "symbol" ? node.productions : node.splits;
  }

  /** The nodes that one of its choices leads to, from left to right. */
  children(node: gll.Node, choice: number): gll.Node[] {
    if (node.kind === "prefix") {
      return [this.left(node, choice), this.right(node, choice)].filter((child) => !!child);
    }
    const whole = this.whole(node, choice);
    return whole ? [whole] : [];
  }

  /** The nodes, in groups that have one extent. A group comes after all that lie inside it. */
  byExtent(): gll.Node[][] {
    // Keeping each `from` together keeps the left children in the cache.
    const groups: gll.Node[][] = [];
    for (const node of this.nodes.toReversed().sort((a, b) => b.from - a.from || a.to - b.to)) {
      const group = groups.at(-1);
      if (group?.[0]?.from === node.from && group[0].to === node.to) group.push(node);
      else groups.push([node]);
    }
    return groups;
  }

  /** How many choices the nodes have in all. */
  size(): number {
    return this.nodes.reduce((sum, node) => sum + this.choices(node).length, 0);
  }

  body(production: number): cfg.GrammarSymbol[] {
    return required(this.grammar.productions[production], "production").body;
  }

  lastSymbol({ production, dot }: gll.PrefixNode): cfg.GrammarSymbol {
    return required(this.body(production)[dot - 1], "symbol");
  }
}

/** Numbers the pairs with `from` at most `to`, row by row of a triangle. */
function extentKey(from: number, to: number): number {
  return (to * (to + 1)) / 2 + from;
}
