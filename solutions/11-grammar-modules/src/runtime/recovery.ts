// Error recovery that asks nothing of the grammar's author.
//
// Most slips are one token, so each repair of one token is tried on the input that follows. If none
// gets far, the parser skips to a token with which something that it is waiting for can begin.

import type { Machine, Stack } from "./machine.ts";
import { END } from "./tables.ts";

/** A trial reads no further than this many tokens from the error. */
const HORIZON = 12;
/** A place to resume is believed once this many tokens have been read there. */
const PROOF = 3;
/** Of the goals that a terminal can begin, this many are tried, from the top. */
const ANCHORS = 8;

export interface State {
  stack: Stack;
  /** An index into the input, whose last terminal is `END`. */
  position: number;
}

export function expectedAt(machine: Machine, stack: Stack): string[] {
  // #region task expectedAt
  // The stack is as it was after the last good token, so try every terminal on it, and `END`.
  return [...machine.terminals, END].filter((terminal) => machine.step(stack, terminal));
  // #endregion
}

/** Where to go on after an error. Null means that there is nothing more to report. */
export function recover(machine: Machine, input: string[], error: State): State | null {
  if (input[error.position] === END) return null;
  const anchors = anchorsOf(machine, error.stack);
  return repair(machine, input, error, anchors) ?? skip(machine, input, error.position, anchors);
}

/** For each terminal, the places in the stack whose goal can begin with it, from the top. */
type Anchors = Map<string, Stack[]>;

function anchorsOf(machine: Machine, top: Stack): Anchors {
  // #region task anchorsOf
  // Walk down the stack once, asking `machine.starters` about each goal. Keep `ANCHORS` of each.
  const anchors: Anchors = new Map();
  for (let stack: Stack | null = top; stack; stack = stack.below) {
    for (const terminal of machine.starters(stack.goal)) {
      const places = anchors.get(terminal) ?? [];
      if (places.length < ANCHORS) anchors.set(terminal, [...places, stack]);
    }
  }
  return anchors;
  // #endregion
}

/** The position of the first token that fails, or `limit` if none before it does. */
function reach(machine: Machine, input: string[], from: State, limit: number): number {
  // #region task reach
  // Step without performing actions. To read `END` is as good as reaching the limit.
  let stack: Stack | null = from.stack;
  for (let position = from.position; position < limit; position++) {
    stack = machine.step(stack, input[position] ?? END);
    if (!stack) return position;
  }
  return limit;
  // #endregion
}

function repair(machine: Machine, input: string[], error: State, anchors: Anchors): State | null {
  // #region task repair
  // Try deleting the token, each insertion, each replacement, and each of the token's anchors. The
  // first of those that reach furthest wins, if it reads `PROOF` tokens after the one at fault.
  const { stack, position } = error;
  const inserted = machine.terminals.flatMap((terminal) => machine.step(stack, terminal) ?? []);
  const trials = [
    { stack, position: position + 1 },
    ...inserted.map((after) => ({ stack: after, position })),
    ...inserted.map((after) => ({ stack: after, position: position + 1 })),
    ...(anchors.get(input[position] ?? END) ?? []).map((below) => ({ stack: below, position })),
  ];
  let best: State | null = null;
  let furthest = position + PROOF;
  for (const trial of trials) {
    const reached = reach(machine, input, trial, position + HORIZON);
    if (reached <= furthest) continue;
    best = trial;
    furthest = reached;
  }
  return best;
  // #endregion
}

function skip(machine: Machine, input: string[], from: number, anchors: Anchors): State | null {
  // #region task skip
  // Find the first token with an anchor from which `PROOF` tokens can be read, itself included.
  for (let position = from; position < input.length; position++) {
    const limit = position + PROOF;
    for (const stack of anchors.get(input[position] ?? END) ?? []) {
      if (reach(machine, input, { stack, position }, limit) === limit) return { stack, position };
    }
  }
  return null;
  // #endregion
}
