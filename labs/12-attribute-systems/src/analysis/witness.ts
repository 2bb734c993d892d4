// A production that is in no finished tree cannot cause a cycle. This finds those that are in one,
// and grows a circular subtree into a whole tree, in which lab 5 then finds the cycle.

import { type ag, type ags, required } from "@dragonet/language";
import { evaluateTopologically } from "../../../05-attributes/src/index.ts";

/** Subtrees are shared, so a small shape can stand for a huge tree. */
export interface Shape {
  production: ag.Production;
  children: Shape[];
}

const MAX_NODES = 100_000;

export class UsefulPart {
  readonly productions: ag.Production[] = [];
  private readonly samples = new Map<string, Shape>();
  /** For each nonterminal, the last step of a shortest way down to it from the start. */
  private readonly above = new Map<
    string,
    { production: ag.Production; position: number } | null
  >();

  constructor(
    private readonly grammar: ag.Grammar,
    start: string,
  ) {
    const canFinish = ({ children }: ag.Production): boolean =>
      children.every(({ symbol }) => this.samples.has(symbol));
    for (let before = -1; before < this.samples.size; ) {
      before = this.samples.size;
      for (const production of grammar.productions.filter(canFinish)) {
        if (this.samples.has(production.symbol)) continue;
        this.samples.set(production.symbol, { production, children: this.fillers(production) });
      }
    }
    this.above.set(start, null);
    for (const reached of this.above.keys()) {
      for (const production of grammar.productions) {
        if (production.symbol !== reached || !canFinish(production)) continue;
        this.productions.push(production);
        for (const [position, { symbol }] of production.children.entries()) {
          if (!this.above.has(symbol)) this.above.set(symbol, { production, position });
        }
      }
    }
  }

  witnessAround(circular: Shape): ags.Witness {
    let shape = circular;
    for (let step = this.stepAbove(shape); step; step = this.stepAbove(shape)) {
      const { production, position } = step;
      shape = { production, children: this.fillers(production).with(position, shape) };
    }
    const tree: ag.Tree = { nodes: [] };
    const build = ({ production, children }: Shape): ag.Node => {
      if (tree.nodes.length > MAX_NODES) {
        const { name } = circular.production;
        throw new Error(
          `${name} is circular, but the tree that shows it has over ${MAX_NODES} nodes`,
        );
      }
      return production.build(tree, null, children.map(build));
    };
    build(shape);
    // The nodes have no data, so the real rules cannot run.
    const rules = this.grammar.rules.map((rule) => ({ ...rule, compute: () => null }));
    const outcome = evaluateTopologically({ ...this.grammar, rules }, tree);
    if (outcome.kind !== "cycle") throw new Error("the tree of the exact test has no cycle");
    return {
      nodes: tree.nodes.map(({ production, children }) => ({
        production: production.name,
        children: children.map(({ index }) => index),
      })),
      path: outcome.path.map(({ node, attribute }) => ({
        node: node.index,
        attribute: attribute.name,
      })),
    };
  }

  private stepAbove({ production }: Shape): { production: ag.Production; position: number } | null {
    return this.above.get(production.symbol) ?? null;
  }

  private fillers({ children }: ag.Production): Shape[] {
    return children.map(({ symbol }) => required(this.samples.get(symbol), `tree of ${symbol}`));
  }
}
