// What constant and copy propagation share: a forward problem whose fact says that some
// temporaries equal some operands. A fact must hold on every path, so the meet is an intersection.

import type * as tac from "@dragonet/tac";
import { isLiveAfter, type Liveness } from "../analysis/liveness.ts";

/** Null until some path is found to lead here. */
export type Known<Value> = ReadonlyMap<tac.Temporary, Value> | null;

/** Forgetting is always safe, and keeps a huge function from taking quadratic time. */
const MOST_FACTS = 200;

export function onEveryPath<Value>(): Omit<tac.FlowProblem<Known<Value>>, "transfer"> {
  return { direction: "forward", boundary: new Map(), initial: null, meet, equal };
}

function meet<Value>(a: Known<Value>, b: Known<Value>): Known<Value> {
  if (a === null || b === null) return a ?? b;
  // `Object.is` tells 0 from -0.
  return new Map([...a].filter(([name, value]) => Object.is(b.get(name), value)));
}

function equal<Value>(a: Known<Value>, b: Known<Value>): boolean {
  if (a === null || b === null) return a === b;
  return a.size === b.size && [...a].every(([name, value]) => Object.is(b.get(name), value));
}

/** Makes a function that trims what is known at the end of a block to what is worth carrying on. */
export function trimmer<Value>(
  liveness: Liveness,
): (block: number, known: ReadonlyMap<tac.Temporary, Value>) => Known<Value> {
  // A name that a block has once had no room for stays out, or the solver might never settle.
  const admitted = new Map<number, Set<tac.Temporary>>();
  return (block, known) => {
    const names = admitted.get(block) ?? new Set();
    admitted.set(block, names);
    const kept = new Map<tac.Temporary, Value>();
    for (const [name, value] of known) {
      if (names.size < MOST_FACTS && isLiveAfter(liveness, block, name)) names.add(name);
      if (names.has(name)) kept.set(name, value);
    }
    return kept;
  };
}
