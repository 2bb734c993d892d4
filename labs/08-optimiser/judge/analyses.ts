// Judges of the analyses. A block is known by its first instruction, so the order of blocks, and of
// the members of a set, is free.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type * as tac from "@dragonet/tac";

export interface Solved extends tac.FlowSolution<string> {
  transfers: number;
}

export interface ExpectedSolution extends tac.FlowSolution<string> {
  mostTransfers: number;
}

/** Each edge is `a b`, with the names in order. */
export interface ExpectedEdges {
  needed: string[];
  /** The edges that only a copy makes, which may be left out. */
  optional: string[];
}

/** `compare` says what is wrong with one block, or gives null. */
function judgeBlocks<Row extends { start: number }>(
  actual: Row[],
  expected: Row[],
  compare: (actual: Row, expected: Row) => string | null,
): Judgement {
  const byStart = new Map(actual.map((row) => [row.start, row]));
  if (byStart.size < actual.length) return wrong("two blocks start at the same instruction");
  const missing = expected.find(({ start }) => !byStart.has(start));
  if (missing) return wrong(`expected a block to start at instruction ${missing.start}`);
  const starts = new Set(expected.map(({ start }) => start));
  const extra = actual.find(({ start }) => !starts.has(start));
  if (extra) return wrong(`did not expect a block to start at instruction ${extra.start}`);
  for (const row of expected) {
    const difference = compare(byStart.get(row.start) ?? row, row);
    if (difference) return wrong(`the block at instruction ${row.start}: ${difference}`);
  }
  return PASSED;
}

export function judgeGraph(actual: tac.BasicBlock[], expected: tac.BasicBlock[]): Judgement {
  const targets = ({ successors }: tac.BasicBlock, all: tac.BasicBlock[]): string =>
    show(successors.map((to) => all[to]?.start ?? -1).sort((a, b) => a - b));
  return judgeBlocks(actual, expected, (got, wanted) => {
    if (got.end !== wanted.end) return `expected its end to be ${wanted.end}, but got ${got.end}`;
    const [found, right] = [targets(got, actual), targets(wanted, expected)];
    return found === right ? null : `expected successors that start at ${right}, but got ${found}`;
  });
}

export function judgeSets<Member>(
  actual: tac.BlockSets<Member>[],
  expected: tac.BlockSets<Member>[],
  claim: string,
): Judgement {
  return judgeBlocks(actual, expected, (got, wanted) => {
    for (const side of ["before", "after"] as const) {
      const [found, right] = [new Set(got[side]), new Set(wanted[side])];
      const missing = wanted[side].find((member) => !found.has(member));
      if (missing !== undefined) return `${show(missing)} ${claim} ${side} it, but is missing`;
      const extra = got[side].find((member) => !right.has(member));
      if (extra !== undefined) return `it is not true that ${show(extra)} ${claim} ${side} it`;
    }
    return null;
  });
}

export function judgeDominators(
  actual: tac.BlockDominator[],
  expected: tac.BlockDominator[],
): Judgement {
  const name = ({ dominator }: tac.BlockDominator): string =>
    dominator === null ? "none" : `the block at ${dominator}`;
  return judgeBlocks(actual, expected, (got, wanted) =>
    got.dominator === wanted.dominator
      ? null
      : `expected ${name(wanted)} as its immediate dominator, but got ${name(got)}`,
  );
}

export function judgeSolution(actual: Solved, expected: ExpectedSolution): Judgement {
  for (const side of ["before", "after"] as const) {
    const [got, wanted] = [actual[side], expected[side]];
    if (got.length !== wanted.length) {
      return wrong(`expected ${wanted.length} facts in \`${side}\`, but got ${got.length}`);
    }
    const block = wanted.findIndex((fact, index) => fact !== got[index]);
    if (block < 0) continue;
    return wrong(
      `${side} block ${block}: expected ${show(wanted[block])}, but got ${show(got[block])}`,
    );
  }
  if (actual.transfers <= expected.mostTransfers) return PASSED;
  return wrong(
    `the facts are right, but transfer ran ${actual.transfers} times, and ${expected.mostTransfers} is the limit: look at the order of your visits`,
  );
}

export function edgeName(pair: [string, string]): string {
  return pair.toSorted().join(" ");
}

export function judgeInterference(actual: [string, string][], expected: ExpectedEdges): Judgement {
  const found = new Set(actual.map(edgeName));
  const missing = expected.needed.find((edge) => !found.has(edge));
  if (missing) return wrong(`the edge ${show(missing)} is missing`);
  const allowed = new Set([...expected.needed, ...expected.optional]);
  const extra = [...found].find((edge) => !allowed.has(edge));
  return extra === undefined ? PASSED : wrong(`did not expect the edge ${show(extra)}`);
}
