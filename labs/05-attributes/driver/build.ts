// Builds a real grammar and tree from a case. Each rule notes which instance it was run for.
//
// An instance is named `more#2.position`: its node's production, the node's number counting from 1
// in the order that the tree is written, and the attribute.

import { ag, required } from "@dragonet/language";
import type { Datum, GoalSpec, GrammarSpec, OccurrenceSpec, RuleSpec, TreeSpec } from "./spec.ts";
import { evaluateTerm } from "./terms.ts";

/** What a rule gets as its node's data. */
interface Site {
  datum: Datum;
  label: string;
  children: Site[];
}

export class Subject {
  readonly grammar: ag.Grammar;
  readonly tree: ag.Tree = { nodes: [] };
  /** The instances whose rules have been run, in order. */
  readonly order: string[] = [];
  private readonly attributes: Map<string, ag.Attribute>;
  private readonly productions = new Map<string, ag.Production<Site>>();
  private readonly sites: Site[] = [];

  constructor(spec: GrammarSpec, tree?: TreeSpec) {
    this.attributes = new Map(
      spec.attributes.map(({ name, direction, owners }) => [
        name,
        new ag.Attribute(name, direction, owners),
      ]),
    );
    const rules = spec.productions.flatMap(({ name, symbol, children, rules }) => {
      const production = new ag.Production<Site>(name, symbol, Object.fromEntries(children));
      this.productions.set(name, production);
      return rules.map((rule) => this.rule(production, rule));
    });
    this.grammar = {
      productions: [...this.productions.values()],
      attributes: [...this.attributes.values()],
      rules,
    };
    if (tree) {
      this.node(tree, null);
      this.label();
    }
  }

  nameOf({ node, attribute }: ag.Instance): string {
    return `${this.sites[node.index]?.label}.${attribute.name}`;
  }

  goal({ path, attribute }: GoalSpec): ag.Instance {
    let node = ag.rootOf(this.tree);
    for (const child of path) {
      node = required(node.children[node.production.positionOf(child)], `child ${child}`);
    }
    return { node, attribute: this.attribute(attribute) };
  }

  private attribute(name: string): ag.Attribute {
    return required(this.attributes.get(name), `attribute ${name}`);
  }

  private rule(production: ag.Production<Site>, { target, reads, term }: RuleSpec): ag.Rule {
    const occurrence = ({ child, attribute }: OccurrenceSpec): ag.Occurrence => ({
      child,
      attribute: this.attribute(attribute),
    });
    const position = target.child === null ? null : production.positionOf(target.child);
    const compute = (...inputs: unknown[]): Datum => {
      const site = inputs[reads.length];
      if (!isSite(site)) throw new Error("a rule takes what it reads, and then its node's data");
      const owner = position === null ? site : site.children[position];
      this.order.push(`${owner?.label}.${target.attribute}`);
      return evaluateTerm(term, inputs, site.datum);
    };
    return { production, target: occurrence(target), reads: reads.map(occurrence), compute };
  }

  private node(spec: TreeSpec, hole: ag.Node<Site> | null): ag.Node<Site> {
    switch (spec.kind) {
      case "hole":
        return required(hole, "repeat around this hole");
      case "repeat": {
        let node = this.node(spec.core, hole);
        for (let count = 0; count < spec.times; count++) node = this.node(spec.layer, node);
        return node;
      }
      case "node": {
        const production = required(
          this.productions.get(spec.production),
          `production ${spec.production}`,
        );
        const children = spec.children.map((child) => this.node(child, hole));
        const site = {
          datum: spec.data,
          label: production.name,
          children: children.map(({ data }) => data),
        };
        this.sites.push(site);
        return production.build(this.tree, site, children);
      }
    }
  }

  private label(): void {
    const stack = this.sites.slice(-1);
    for (let count = 1, site = stack.pop(); site; count++, site = stack.pop()) {
      site.label += `#${count}`;
      stack.push(...site.children.toReversed());
    }
  }
}

function isSite(value: unknown): value is Site {
  return typeof value === "object" && value !== null && "datum" in value;
}
