// The GLL recogniser: recursive descent that follows every alternative that passes.
//
// An attempt runs as a recursive-descent parser would, until it must choose or return. Then it
// leaves descriptors for what could come next, and stops. No descriptor runs twice, and there are
// O(n²) of them, each with O(n) work at most.

import { cfg, type gll, required } from "@dragonet/language";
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
  // #region task runParser
  // Enter the start symbol on the root. Then take descriptors and run them until none is left.
  // One at `stack.finish` has nothing to do. Call `stack.checkLimits()` after each.
  attempt(run, enter(run, program.grammar.start, stack.root, 0), stack.root, 0);
  for (let next = stack.take(); next; next = stack.take()) {
    if (next.slot !== stack.finish) attempt(run, next.slot, next.node, next.position);
    stack.checkLimits();
  }
  return run;
  // #endregion
}

/** Starts on a nonterminal. Returns the slot to jump to, or null if this attempt is over. */
function enter(run: Run, nonterminal: string, node: StackNode, position: number): Slot | null {
  // #region task enter
  // An LL(1) nonterminal jumps to the alternative that passes. Any other adds a descriptor for
  // each that passes, even if that is only one.
  const { choices, ll1 } = required(run.program.rules.get(nonterminal), "rule");
  const passing = choices.get(run.tokens[position] ?? cfg.END) ?? [];
  if (ll1) return passing[0] ?? null;
  for (const slot of passing) run.stack.add(slot, node, position);
  return null;
  // #endregion
}

function attempt(run: Run, slot: Slot | null, node: StackNode, position: number): void {
  // #region task attempt
  // Walk along the production, in a loop: a chain of jumps can be as long as the input. Before
  // each symbol, test the guide. Step over a terminal, call a nonterminal, and pop at the end.
  while (slot?.step) {
    if (!slot.guide.has(run.tokens[position] ?? cfg.END)) return;
    const { symbol, next } = slot.step;
    if (symbol.kind === "terminal") {
      position++;
      run.matched = Math.max(run.matched, position);
      slot = next;
    } else {
      const call = run.stack.create(next, node, position);
      if (!call) return;
      node = call;
      slot = enter(run, symbol.name, node, position);
    }
  }
  if (slot) run.stack.pop(node, position);
  // #endregion
}

export function verdictOf({ stack, tokens, matched }: Run): gll.Recognition {
  return { accepted: stack.root.returns.includes(tokens.length), matched, stats: stack.stats() };
}
