// Attribute grammars, and the trees that they decorate.
//
//   const value = synthesized<number>("value", ["Sum"]);
//   const plus = new Production("plus", "Sum", { left: "Sum", right: "Sum" });
//   plus.rule(value, [value.of("left"), value.of("right")], (left, right) => left + right);
//
// A rule names what it reads, so an evaluator can order rules without looking inside them. An
// attribute carries the type of its values and owns their storage, so a wrong name or type is an
// error in the editor, and reading a result needs no cast.

import { required } from "../required.ts";

/** Anything but `undefined`, which stands for "not evaluated yet". */
export type Value = NonNullable<unknown> | null;

export type Direction = "inherited" | "synthesized" | "local";

/** An attribute as a rule sees it: on a named child, or (null) on the production's own node. */
export interface Occurrence<T extends Value = Value, Child extends string = string> {
  readonly attribute: Attribute<T>;
  readonly child: Child | null;
}

/** On its own, an attribute stands for its occurrence on the production's own node. */
export class Attribute<T extends Value = Value> implements Occurrence<T, never> {
  readonly attribute: Attribute<T> = this;
  readonly child = null;
  private readonly columns = new WeakMap<Values, (T | undefined)[]>();

  constructor(
    readonly name: string,
    readonly direction: Direction,
    /** The nonterminals that have it or, for a local, the productions. */
    readonly owners: readonly string[],
  ) {}

  of<Child extends string>(child: Child): Occurrence<T, Child> {
    return { attribute: this, child };
  }

  /** Whether a node that this production builds has the attribute. */
  belongsTo(production: Production): boolean {
    return this.owners.includes(this.direction === "local" ? production.name : production.symbol);
  }

  /** Its values in one evaluation, by node index. */
  column(values: Values): (T | undefined)[] {
    const known = this.columns.get(values);
    if (known) return known;
    const column = new Array<T | undefined>(values.size).fill(undefined);
    this.columns.set(values, column);
    return column;
  }
}

export function inherited<T extends Value>(name: string, symbols: string[]): Attribute<T> {
  return new Attribute(name, "inherited", symbols);
}

export function synthesized<T extends Value>(name: string, symbols: string[]): Attribute<T> {
  return new Attribute(name, "synthesized", symbols);
}

export function local<T extends Value>(name: string, productions: string[]): Attribute<T> {
  return new Attribute(name, "local", productions);
}

export interface Rule {
  readonly production: Production;
  readonly target: Occurrence;
  readonly reads: readonly Occurrence[];
  /** Takes the value of each of `reads` in order, then the data of the production's node. */
  compute(...inputs: unknown[]): Value;
}

/** `symbol → children`. Each node that it builds holds one `Data`, such as a token's value. */
export class Production<Data = unknown, Child extends string = string> {
  readonly children: readonly { name: string; symbol: string }[];
  private readonly built = new WeakMap<Tree, Node<Data>[]>();

  constructor(
    readonly name: string,
    readonly symbol: string,
    /** Each child's name and nonterminal, from left to right. */
    children: Record<Child, string>,
  ) {
    this.children = Object.entries<string>(children).map(([name, symbol]) => ({ name, symbol }));
  }

  /** A child's position from 0, or -1 if there is no such child. */
  positionOf(child: string): number {
    return this.children.findIndex(({ name }) => name === child);
  }

  rule<T extends Value, Inputs extends readonly Value[] | []>(
    target: Occurrence<T, Child>,
    reads: { readonly [I in keyof Inputs]: Occurrence<Inputs[I], Child> },
    compute: NoInfer<(...inputs: [...Inputs, Data]) => T>,
  ): Rule {
    return { production: this, target, reads, compute };
  }

  /** Adds a node to a tree, above children that have no parent yet. */
  build(tree: Tree, data: Data, children: Node[]): Node<Data> {
    const index = tree.nodes.length;
    const node = { index, production: this, data, children, parent: null, position: -1 };
    if (children.length !== this.children.length) {
      throw new Error(`${this.name} has ${this.children.length} children, not ${children.length}`);
    }
    children.forEach((child, position) => {
      if (child.production.symbol !== this.children[position]?.symbol || child.parent) {
        throw new Error(`${child.production.name} cannot be child ${position + 1} of ${this.name}`);
      }
      child.parent = node;
      child.position = position;
    });
    tree.nodes.push(node);
    this.nodesIn(tree).push(node);
    return node;
  }

  /** The nodes that this production has built in a tree, children before parents. */
  nodesIn(tree: Tree): Node<Data>[] {
    const known = this.built.get(tree);
    if (known) return known;
    const nodes: Node<Data>[] = [];
    this.built.set(tree, nodes);
    return nodes;
  }
}

/** The order of the attributes and of the rules never matters. */
export interface Grammar {
  productions: readonly Production[];
  attributes: readonly Attribute[];
  rules: readonly Rule[];
}

export interface Node<Data = unknown> {
  /** Its place in `tree.nodes`. */
  readonly index: number;
  readonly production: Production;
  readonly data: Data;
  readonly children: readonly Node[];
  parent: Node | null;
  /** Which child of its parent it is, from 0. */
  position: number;
}

/** Built from the leaves up, so the root comes last. The root has no inherited attribute. */
export interface Tree {
  readonly nodes: Node[];
}

/** One attribute of one node. */
export interface Instance {
  node: Node;
  attribute: Attribute;
}

/** What one evaluation of a tree has worked out. */
export class Values {
  constructor(readonly size: number) {}

  get<T extends Value>(node: Node, attribute: Attribute<T>): T {
    const value = attribute.column(this)[node.index];
    if (value !== undefined) return value;
    throw new Error(`${attribute.name} of a ${node.production.name} node was not evaluated`);
  }
}

export function rootOf(tree: Tree): Node {
  return required(tree.nodes.at(-1), "root");
}

// What an evaluator returns

export const GRAMMAR_ERROR_KINDS = [
  "missing",
  "duplicate",
  "wrong-direction",
  "unknown-child",
  "unknown-attribute",
] as const;

/** What is wrong with one occurrence in one production, by their names. */
export interface GrammarError {
  kind: (typeof GRAMMAR_ERROR_KINDS)[number];
  production: string;
  child: string | null;
  attribute: string;
}

export interface Classification {
  sAttributed: boolean;
  lAttributed: boolean;
}

/** The rule for `to` reads `from`. */
export interface Edge {
  from: Instance;
  to: Instance;
}

export type Outcome =
  /** `passes` is for multi-pass evaluation only. */
  | { kind: "values"; values: Values; passes?: number }
  /** Each instance reads the next, and the last reads the first. */
  | { kind: "cycle"; path: Instance[] };
