// The scanner: runs a DFA over a text again and again, taking the longest match each time.
//
// To know that a match is the longest, the DFA must read on until it dies, and then retract to
// the last state that accepted. Ties between rules were settled when the DFA was built.

import { notImplemented, type regular, required } from "@dragonet/language";
import { buildDfa } from "./dfa.ts";
import { buildNfa } from "./nfa.ts";
import { Positions } from "./positions.ts";
import { DEAD, Table } from "./table.ts";

export interface Match {
  /** Null where no rule matches. */
  rule: regular.Rule | null;
  start: number;
  end: number;
}

export function scan(spec: regular.Spec, source: string): regular.Lexeme[] {
  const positions = new Positions(source);
  return new Scanner(spec).split(source).map(({ rule, start, end }) => ({
    rule: rule?.name ?? null,
    text: source.slice(start, end),
    span: positions.span(start, end),
  }));
}

export class Scanner {
  private readonly table: Table;

  constructor(private readonly spec: regular.Spec) {
    this.table = new Table(buildDfa(buildNfa(spec)));
  }

  /** The matches that make up the text, in order, without those of skipped rules. */
  split(text: string): Match[] {
    // TODO split
    // Take one longest match after another. Where nothing matches, drop one character and try
    // again; characters that are dropped one after another make a single match.
    throw notImplemented("split");
  }

  /**
   * The longest match at `start` that is not empty, or else one character with no rule.
   *
   * `hopeless` is optional work. It holds the pairs of an offset and a state from which an earlier
   * attempt on this text found nothing. Stopping at those keeps scanning linear for any rules.
   */
  private longestMatch(text: string, start: number, hopeless: Set<number>): Match {
    // TODO longestMatch
    // Follow `table.next` until it gives DEAD or the text ends. Remember the last state that
    // accepted, and where: that is the match, however much was read beyond it.
    throw notImplemented("longestMatch");
  }
}
