// Error recovery that asks nothing of the grammar's author.
//
// Most slips are one token, so each repair of one token is tried on the input that follows. If none
// gets far, the parser skips to a token with which something that it is waiting for can begin.

import { notImplemented } from "@dragonet/language";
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
  // TODO expectedAt
  // The stack is as it was after the last good token, so try every terminal on it, and `END`.
  throw notImplemented("expectedAt");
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
  // TODO anchorsOf
  // Walk down the stack once, asking `machine.starters` about each goal. Keep `ANCHORS` of each.
  throw notImplemented("anchorsOf");
}

/** The position of the first token that fails, or `limit` if none before it does. */
function reach(machine: Machine, input: string[], from: State, limit: number): number {
  // TODO reach
  // Step without performing actions. To read `END` is as good as reaching the limit.
  throw notImplemented("reach");
}

function repair(machine: Machine, input: string[], error: State, anchors: Anchors): State | null {
  // TODO repair
  // Try deleting the token, each insertion, each replacement, and each of the token's anchors. The
  // first of those that reach furthest wins, if it reads `PROOF` tokens after the one at fault.
  throw notImplemented("repair");
}

function skip(machine: Machine, input: string[], from: number, anchors: Anchors): State | null {
  // TODO skip
  // Find the first token with an anchor from which `PROOF` tokens can be read, itself included.
  throw notImplemented("skip");
}
