// The GLL recogniser: recursive descent that follows every alternative that passes.
//
// An attempt runs as a recursive-descent parser would, until it must choose or return. Then it
// leaves descriptors for what could come next, and stops. No descriptor runs twice, and there are
// O(n²) of them, each with O(n) work at most.

import { cfg, type gll, notImplemented, required } from "@dragonet/language";
import type { Program, Slot } from "./slots.ts";
import { type Limits, Stack, type StackNode } from "./stack.ts";

export interface Run {
  program: Program;
  tokens: string[];
  stack: Stack;
  /** The furthest position that an attempt has reached. */
  matched: number;
}

export function runParser(program: Program, tokens: string[], limits: Limits | null = null): Run {
  const stack = new Stack(program.slotCount, tokens.length, limits);
  const run = { program, tokens, stack, matched: 0 };
  // TODO runParser
  // Enter the start symbol on the root. Then take descriptors and run them until none is left.
  // One at `stack.finish` has nothing to do. Call `stack.checkLimits()` after each.
  throw notImplemented("runParser");
}

/** Starts on a nonterminal. Returns the slot to jump to, or null if this attempt is over. */
function enter(run: Run, nonterminal: string, node: StackNode, position: number): Slot | null {
  // TODO enter
  // An LL(1) nonterminal jumps to the alternative that passes. Any other adds a descriptor for
  // each that passes, even if that is only one.
  throw notImplemented("enter");
}

function attempt(run: Run, slot: Slot | null, node: StackNode, position: number): void {
  // TODO attempt
  // Walk along the production, in a loop: a chain of jumps can be as long as the input. Before
  // each symbol, test the guide. Step over a terminal, call a nonterminal, and pop at the end.
  throw notImplemented("attempt");
}

export function verdictOf({ stack, tokens, matched }: Run): gll.Recognition {
  return { accepted: stack.root.returns.includes(tokens.length), matched, stats: stack.stats() };
}
