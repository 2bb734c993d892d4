// The graph-structured stack, and the work that waits on it.
//
// All the call stacks of all the attempts are one graph. A node is a call: where to return to, and
// the position at which it was made. Its edges lead to every stack that made that call. Left
// recursion is a loop in the graph, where a plain stack would grow for ever.

import { type gll, notImplemented, required, TooLarge } from "@dragonet/language";
import type { Slot } from "./slots.ts";

export interface StackNode {
  id: number;
  /** The slot to return to. */
  label: Slot;
  position: number;
  callers: StackNode[];
  /** The positions at which this call has returned so far. */
  returns: number[];
}

/** An attempt that waits its turn. */
export interface Descriptor {
  slot: Slot;
  node: StackNode;
  position: number;
}

/** What has happened at one position of the input. */
interface Column {
  /** The calls made here, by return label. */
  calls: Map<Slot, StackNode>;
  /** The `key` of each descriptor that was ever added here. */
  seen: Set<number>;
  pending: Descriptor[];
  returned: Set<StackNode>;
}

export interface Limits {
  /** Edges and descriptors, which take memory. */
  size: number;
  /** Calls of `add`, which take time. */
  steps: number;
}

export class Stack {
  readonly nodes: StackNode[] = [];
  /** The label L0: returning to it means that the start symbol is complete. */
  readonly finish: Slot;
  /** The node u1, on which the parse starts. Its one caller is the bottom node, u0. */
  readonly root: StackNode;
  private readonly columns: Column[];
  private readonly limits: Limits | null;
  /** No descriptor is pending before this position. */
  private current = 0;
  private edges = 1;
  private descriptors = 0;
  private steps = 0;

  constructor(slotCount: number, length: number, limits: Limits | null) {
    this.limits = limits;
    this.finish = { id: slotCount, step: null, guide: new Set() };
    this.columns = Array.from({ length: length + 1 }, () => {
      return { calls: new Map(), seen: new Set(), pending: [], returned: new Set() };
    });
    const bottom = this.newNode(this.finish, 0);
    this.root = this.newNode(this.finish, 0);
    this.root.callers.push(bottom);
  }

  add(slot: Slot, node: StackNode, position: number): void {
    this.steps++;
    // TODO add
    // Queue the descriptor and count it, unless it has ever been added before.
    throw notImplemented("add");
  }

  /** The call `node` has matched the input up to `position`. */
  pop(node: StackNode, position: number): void {
    // TODO pop
    // Remember the return, for callers that have yet to come. Resume those that there are.
    throw notImplemented("pop");
  }

  /**
   * Makes a call, and returns its node. Null if that call had been made already: it is then under
   * way, and the new caller only shares its results. So no attempt comes here twice, and every
   * edge is new.
   */
  create(label: Slot, caller: StackNode, position: number): StackNode | null {
    // TODO create
    // Find or make the node, add the edge and count it. A caller that comes late must be resumed
    // at every position where the call has already returned.
    throw notImplemented("create");
  }

  /** Any order is right. Left to right keeps the work in one column, and so in the cache. */
  take(): Descriptor | null {
    for (; this.current < this.columns.length; this.current++) {
      const descriptor = this.column(this.current).pending.pop();
      if (descriptor) return descriptor;
    }
    return null;
  }

  stats(): gll.Stats {
    return { nodes: this.nodes.length, edges: this.edges, descriptors: this.descriptors };
  }

  checkLimits(): void {
    if (!this.limits) return;
    const { size, steps } = this.limits;
    if (this.edges + this.descriptors > size) {
      throw new TooLarge(`the parse needs more than ${size} stack edges and descriptors`);
    }
    if (this.steps > steps) throw new TooLarge(`the parse needs more than ${steps} steps`);
  }

  private key(slot: Slot, node: StackNode): number {
    return node.id * (this.finish.id + 1) + slot.id;
  }

  private column(position: number): Column {
    return required(this.columns[position], "column");
  }

  private newNode(label: Slot, position: number): StackNode {
    const node = { id: this.nodes.length, label, position, callers: [], returns: [] };
    this.nodes.push(node);
    return node;
  }
}
