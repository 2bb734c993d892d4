// The dependency graph of one tree.
//
// Its vertices are instances: one attribute of one node. Each has a number, so an evaluator can
// keep what it knows about them in arrays. Edges are not stored: they follow from the rules of
// the production that defines an instance, which are looked up in a table.

import { ag, notImplemented, required } from "@dragonet/language";

/** An instance's number. Its high bits are the node's index, and its low bits the attribute's slot. */
export type InstanceId = number;

/** The position that stands for a production's own node. Its children count from 0. */
const SELF = -1;

/** An occurrence, with its names turned into numbers. */
interface Place {
  position: number;
  /** The attribute's index in the grammar's list. */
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
  private readonly shift: number;
  private readonly mask: number;
  private readonly columns: (ag.Value | undefined)[][];
  /** For each production, its steps by the place that they define. */
  private readonly steps = new Map<ag.Production, Step[]>();

  /** The grammar is well formed. */
  constructor(
    readonly grammar: ag.Grammar,
    readonly tree: ag.Tree,
  ) {
    this.shift = Math.ceil(Math.log2(grammar.attributes.length || 1));
    this.mask = (1 << this.shift) - 1;
    this.size = tree.nodes.length << this.shift;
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
    return (node.index << this.shift) | this.slotOf(attribute);
  }

  instance(id: InstanceId): ag.Instance {
    return { node: this.nodeOf(id), attribute: this.attributeOf(id) };
  }

  /** The instances of one node that have this direction. */
  instancesOf(node: ag.Node, direction: ag.Direction): InstanceId[] {
    const ids: InstanceId[] = [];
    for (const attribute of this.grammar.attributes) {
      const isWanted = attribute.direction === direction && attribute.belongsTo(node.production);
      if (isWanted) ids.push(this.id(node, attribute));
    }
    return ids;
  }

  instances(): InstanceId[] {
    const ids: InstanceId[] = [];
    for (const node of this.tree.nodes) {
      for (const attribute of this.grammar.attributes) {
        if (attribute.belongsTo(node.production)) ids.push(this.id(node, attribute));
      }
    }
    return ids;
  }

  hasValue(id: InstanceId): boolean {
    return this.columns[id & this.mask]?.[id >> this.shift] !== undefined;
  }

  /** The instances that the rule for this one reads. One that it reads twice is listed twice. */
  reads(id: InstanceId): InstanceId[] {
    const site = this.siteOf(id);
    return this.stepFor(id, site).reads.map((place) => this.idAt(site, place));
  }

  /** The first of `reads` that has no value, or null if the rule is ready to run. */
  waitsFor(id: InstanceId): InstanceId | null {
    const site = this.siteOf(id);
    for (const place of this.stepFor(id, site).reads) {
      if (this.valueAt(site, place) === undefined) return this.idAt(site, place);
    }
    return null;
  }

  /** Runs the rule for an instance and keeps its value. What it reads must have values. */
  run(id: InstanceId): void {
    const site = this.siteOf(id);
    const { rule, reads } = this.stepFor(id, site);
    const inputs = new Array<unknown>(reads.length + 1);
    let count = 0;
    for (const place of reads) inputs[count++] = this.valueAt(site, place);
    inputs[count] = site.data;
    required(this.columns[id & this.mask], "column")[id >> this.shift] = rule.compute(...inputs);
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
    const key = this.key(node === site ? SELF : node.position, id & this.mask);
    const step = this.steps.get(site.production)?.[key];
    if (step) return step;
    const child = site.production.children[node === site ? SELF : node.position];
    const name = `${child ? `${child.name}.` : ""}${this.attributeOf(id).name}`;
    throw new Error(`the production ${site.production.name} has no rule for ${name}`);
  }

  private idAt(site: ag.Node, { position, slot }: Place): InstanceId {
    return (nodeAt(site, position).index << this.shift) | slot;
  }

  private valueAt(site: ag.Node, { position, slot }: Place): ag.Value | undefined {
    return this.columns[slot]?.[nodeAt(site, position).index];
  }

  private nodeOf(id: InstanceId): ag.Node {
    return required(this.tree.nodes[id >> this.shift], "node");
  }

  private attributeOf(id: InstanceId): ag.Attribute {
    return required(this.grammar.attributes[id & this.mask], "attribute");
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
    return ((position - SELF) << this.shift) | slot;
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
