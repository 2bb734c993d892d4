// The dependency graph of one tree.
//
// Its vertices are instances: one attribute of one node. Each has a number, so an evaluator can
// keep what it knows about them in arrays. Edges are not stored: they follow from the rules of
// the production that defines an instance, which are looked up in a table.

import { ag, notImplemented, required } from "@dragonet/language";

/** An instance's number: `node.index * attributes.length +` the attribute's place in the list. */
export type InstanceId = number;

/** The position that stands for a production's own node. Its children count from 0. */
const SELF = -1;

/** An occurrence, with its names turned into numbers. */
interface Place {
  position: number;
  slot: number;
}

/** A rule, and where to find what it reads. */
interface Step {
  rule: ag.Rule;
  reads: Place[];
}

export class Graph {
  readonly values: ag.Values;
  /** Every instance's number is below this. Not every number below it is an instance. */
  readonly size: number;
  private readonly width: number;
  private readonly columns: (ag.Value | undefined)[][];
  /** For each production, its steps by the place that they define. */
  private readonly steps = new Map<ag.Production, Step[]>();

  /** The grammar is well formed. */
  constructor(
    readonly grammar: ag.Grammar,
    readonly tree: ag.Tree,
  ) {
    this.width = grammar.attributes.length;
    this.size = tree.nodes.length * this.width;
    this.values = new ag.Values(tree.nodes.length);
    this.columns = grammar.attributes.map((attribute) => attribute.column(this.values));
    for (const rule of grammar.rules) {
      const steps = this.steps.get(rule.production) ?? [];
      const { position, slot } = this.place(rule.production, rule.target);
      const reads = rule.reads.map((read) => this.place(rule.production, read));
      steps[this.key(position, slot)] = { rule, reads };
      this.steps.set(rule.production, steps);
    }
  }

  id(node: ag.Node, attribute: ag.Attribute): InstanceId {
    return node.index * this.width + this.slotOf(attribute);
  }

  instance(id: InstanceId): ag.Instance {
    return { node: this.nodeOf(id), attribute: this.attributeOf(id) };
  }

  /** The instances of one node: inherited, synthesized and local. */
  instancesOf(node: ag.Node): InstanceId[] {
    return this.grammar.attributes
      .filter((attribute) => attribute.belongsTo(node.production))
      .map((attribute) => this.id(node, attribute));
  }

  instances(): InstanceId[] {
    return this.tree.nodes.flatMap((node) => this.instancesOf(node));
  }

  hasValue(id: InstanceId): boolean {
    return this.columns[id % this.width]?.[Math.floor(id / this.width)] !== undefined;
  }

  /** The instances that the rule for this one reads. One that it reads twice is listed twice. */
  reads(id: InstanceId): InstanceId[] {
    const site = this.siteOf(id);
    return this.stepFor(id, site).reads.map(
      ({ position, slot }) => nodeAt(site, position).index * this.width + slot,
    );
  }

  /** Runs the rule for an instance and keeps its value. What it reads must have values. */
  run(id: InstanceId): void {
    const site = this.siteOf(id);
    const { rule, reads } = this.stepFor(id, site);
    const inputs: unknown[] = [];
    for (const { position, slot } of reads) {
      inputs.push(this.columns[slot]?.[nodeAt(site, position).index]);
    }
    const column = required(this.columns[id % this.width], "column");
    column[Math.floor(id / this.width)] = rule.compute(...inputs, site.data);
  }

  /** The node whose production holds the rule for an instance. */
  private siteOf(id: InstanceId): ag.Node {
    // TODO siteOf
    // `nodeOf` and `attributeOf` take the instance apart. A node's own production defines two
    // of the three directions. Who defines the third?
    throw notImplemented("siteOf");
  }

  private stepFor(id: InstanceId, site: ag.Node): Step {
    const node = this.nodeOf(id);
    const key = this.key(node === site ? SELF : node.position, id % this.width);
    const step = this.steps.get(site.production)?.[key];
    if (step) return step;
    const child = site.production.children[node === site ? SELF : node.position];
    const name = `${child ? `${child.name}.` : ""}${this.attributeOf(id).name}`;
    throw new Error(`the production ${site.production.name} has no rule for ${name}`);
  }

  private nodeOf(id: InstanceId): ag.Node {
    return required(this.tree.nodes[Math.floor(id / this.width)], "node");
  }

  private attributeOf(id: InstanceId): ag.Attribute {
    return required(this.grammar.attributes[id % this.width], "attribute");
  }

  private slotOf(attribute: ag.Attribute): number {
    const slot = this.grammar.attributes.indexOf(attribute);
    if (slot < 0) throw new Error(`the grammar does not list the attribute ${attribute.name}`);
    return slot;
  }

  private place(production: ag.Production, { child, attribute }: ag.Occurrence): Place {
    const position = child === null ? SELF : production.positionOf(child);
    return { position, slot: this.slotOf(attribute) };
  }

  private key(position: number, slot: number): number {
    return (position - SELF) * this.width + slot;
  }
}

function nodeAt(site: ag.Node, position: number): ag.Node {
  return position === SELF ? site : required(site.children[position], "child");
}

/** Every edge of the graph. No rule is run. */
export function dependencyGraph(grammar: ag.Grammar, tree: ag.Tree): ag.Edge[] {
  // TODO dependencyGraph
  // An edge runs from each instance that a rule reads to the instance that it defines.
  throw notImplemented("dependencyGraph");
}
