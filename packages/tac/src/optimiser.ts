// What lab 8's analyses take and give.

/** The instructions from index `start` up to, but not including, `end`. */
export interface BasicBlock {
  start: number;
  end: number;
  /** Indexes into the list of blocks, each at most once. */
  successors: number[];
}

/**
 * A data-flow problem. What flows into a block is the meet of what flows out of its neighbours:
 * its predecessors going forward, and its successors going backward. Facts are never changed in
 * place.
 */
export interface FlowProblem<Fact> {
  direction: "forward" | "backward";
  /** Also flows into block 0 going forward, and into each block without successors going backward. */
  boundary: Fact;
  /** The first guess everywhere. Meeting it with any fact gives that fact. */
  initial: Fact;
  meet(a: Fact, b: Fact): Fact;
  equal(a: Fact, b: Fact): boolean;
  /** What flows out of a block, given what flows in. */
  transfer(block: number, fact: Fact): Fact;
  /** If present, a fact that flows out of `from` reaches its neighbour `to` only when this holds. */
  passes?(from: number, to: number, fact: Fact): boolean;
}

/** The facts at the top and at the bottom of each block, whichever way they flowed. */
export interface FlowSolution<Fact> {
  before: Fact[];
  after: Fact[];
}

/** The sets at the top and at the bottom of the block that begins at instruction `start`. */
export interface BlockSets<Member> {
  start: number;
  before: Member[];
  after: Member[];
}

/** Blocks are named by their first instruction. The entry and unreachable blocks have null. */
export interface BlockDominator {
  start: number;
  dominator: number | null;
}

/** A name in `neighbours` or `copies` is another node's, or a register's. */
export interface ColouringNode {
  name: string;
  /** What it costs to keep this node in memory. */
  cost: number;
  /** What it may not share a register with. Between two nodes, each lists the other. */
  neighbours: string[];
  /** What it is copied to or from, and what is saved if they share a register. Also mutual. */
  copies: { name: string; saving: number }[];
}

export interface ColouringProblem {
  /** The cheapest to use come first. */
  registers: string[];
  nodes: ColouringNode[];
}

/** The register of each node, in order, or null for one that is spilled. */
export type Colouring = (string | null)[];
