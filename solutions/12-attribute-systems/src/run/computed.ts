// Higher-order children, for evaluators whose tree cannot grow.
//
// A computed child is a leaf, its proxy, which inherits a term beside the child's own attributes.
// Each synthesized attribute of the proxy asks lab 5 for that attribute of the term. It reads only
// the inherited ones that it may depend on, so the parent can feed one result back into another
// input. The term's nodes remember their values from one request to the next.

import { ag, ags, required } from "@dragonet/language";
import { evaluateOnDemand } from "../../../05-attributes/src/index.ts";
import { mergedGraphs } from "../analysis/absolute.ts";
import type { NodeData } from "../rules/resolve.ts";
import { computedSymbol, type Lowering } from "./lower.ts";
import {
  type Inputs,
  ownedBy,
  type Planted,
  Planter,
  type Rooted,
  rootedAt,
  valuesOf,
} from "./trees.ts";

/** Each level is a call of the evaluator, so a term that computes itself for ever is stopped. */
export const MAX_NESTING = 500;

class Remembering implements NodeData {
  readonly results = new Map<ag.Rule, ag.Value>();
  constructor(readonly fields: readonly ag.Value[]) {}
}

interface Graft extends Planted {
  grammar: ag.Grammar;
  inputs: Inputs;
}

export class Grafting {
  /** The lowered grammar, with the proxies. */
  readonly grammar: ag.Grammar;
  readonly planter: Planter;
  private readonly proxies = new Map<string, ag.Production<NodeData>>();
  private readonly nested = new Map<string, Rooted>();
  private readonly graft: ag.Attribute<Graft>;
  private depth = 0;

  constructor(private readonly lowering: Lowering) {
    const names = lowering.computed.map(computedSymbol);
    for (const symbol of lowering.computed) {
      const name = computedSymbol(symbol);
      this.proxies.set(symbol, new ag.Production(name, name, {}));
    }
    this.graft = ag.local("@(graft)", names);
    this.planter = new Planter(lowering, this.proxies);
    this.grammar = names.length === 0 ? lowering.grammar : this.settleProxies();
  }

  /** What a proxy reads adds dependencies to the symbols above it, which may be computed too. */
  private settleProxies(): ag.Grammar {
    let graphs = new Map<string, ags.Dependency[]>();
    const size = (): number => [...graphs.values()].flat().length;
    for (;;) {
      const before = size();
      const { productions, attributes, rules } = this.lowering.grammar;
      const added = [...this.proxies].flatMap(([symbol, proxy]) =>
        this.proxyRules(symbol, proxy, graphs.get(symbol) ?? []),
      );
      const grammar = {
        productions: [...productions, ...this.proxies.values()],
        attributes: [...attributes, this.graft],
        rules: [...rules, ...added],
      };
      graphs = mergedGraphs(grammar);
      if (size() === before) return grammar;
    }
  }

  private proxyRules(symbol: string, proxy: ag.Production, graph: ags.Dependency[]): ag.Rule[] {
    const { grammar } = this.lowering;
    const plant: ag.Rule = {
      production: proxy,
      target: this.graft,
      reads: [this.lowering.occurrence(ags.treePlace(null))],
      compute: (term) => this.plant(symbol, term),
    };
    const results = ownedBy(grammar, symbol, "synthesized").map((target) =>
      this.resultRule(proxy, target, ownedBy(grammar, symbol, "inherited"), graph),
    );
    return [plant, ...results];
  }

  /** The proxy's rule for one synthesized attribute. `graph` is that of the real nonterminal. */
  private resultRule(
    proxy: ag.Production,
    target: ag.Attribute,
    inherited: ag.Attribute[],
    graph: ags.Dependency[],
  ): ag.Rule {
    // #region task resultRule
    // Read `this.graft`, and then those of `inherited` that have an edge to the target. To compute,
    // put each of their values in the graft's `inputs` under its name, and `demand` the target.
    const needed = inherited.filter(({ name }) =>
      graph.some(([from, to]) => from === name && to === target.name),
    );
    const compute = (graft: Graft, ...values: ag.Value[]): ag.Value => {
      for (const [index, { name }] of needed.entries()) {
        graft.inputs.set(name, values[index] ?? null);
      }
      return this.demand(graft, target);
    };
    return { production: proxy, target, reads: [this.graft, ...needed], compute };
    // #endregion
  }

  private plant(symbol: string, term: unknown): Graft {
    if (!(term instanceof ags.Term) || term.production.symbol !== symbol) {
      throw new Error(`the tree of a computed child must be a term of ${symbol}`);
    }
    if (!this.nested.has(symbol)) {
      const rules = this.grammar.rules.map(remembered);
      this.nested.set(symbol, rootedAt({ ...this.grammar, rules }, symbol));
    }
    const rooted = required(this.nested.get(symbol), symbol);
    const inputs: Inputs = new Map();
    const planted = this.planter.plant(
      term,
      rooted,
      inputs,
      (data) => new Remembering(data.fields),
    );
    return { ...planted, grammar: rooted.grammar, inputs };
  }

  private demand({ grammar, tree, root }: Graft, attribute: ag.Attribute): ag.Value {
    if (this.depth === MAX_NESTING) {
      const { name } = root.production;
      throw new Error(`computed trees are nested more than ${MAX_NESTING} deep, at ${name}`);
    }
    this.depth++;
    try {
      const outcome = evaluateOnDemand(grammar, tree, [{ node: root, attribute }]);
      return valuesOf(outcome).get(root, attribute);
    } finally {
      this.depth--;
    }
  }
}

/** Without this, k requests at each of d levels would run the innermost rules k^d times. */
function remembered(rule: ag.Rule): ag.Rule {
  const compute = (...inputs: unknown[]): ag.Value => {
    const data = inputs.at(-1);
    if (!(data instanceof Remembering)) throw new Error("a rule was not given its node's data");
    if (!data.results.has(rule)) data.results.set(rule, rule.compute(...inputs));
    return data.results.get(rule) ?? null;
  };
  return { ...rule, compute };
}
