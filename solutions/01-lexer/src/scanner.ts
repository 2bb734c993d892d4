// The scanner: runs a DFA over a text again and again, taking the longest match each time.
//
// To know that a match is the longest, the DFA must read on until it dies, and then retract to
// the last state that accepted. Ties between rules were settled when the DFA was built.

import { type regular, required } from "@dragonet/language";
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
    // #region task split
    // Take one longest match after another. Where nothing matches, drop one character and try
    // again; characters that are dropped one after another make a single match.
    const matches: Match[] = [];
    const hopeless = new Set<number>();
    for (let start = 0; start < text.length; ) {
      const match = this.longestMatch(text, start, hopeless);
      const last = matches.at(-1);
      if (match.rule === null && last?.rule === null && last.end === start) last.end = match.end;
      else if (!match.rule?.skip) matches.push(match);
      start = match.end;
    }
    return matches;
    // #endregion
  }

  /**
   * The longest match at `start` that is not empty, or else one character with no rule.
   *
   * `hopeless` is optional work. It holds the pairs of an offset and a state from which an earlier
   * attempt on this text found nothing. Stopping at those keeps scanning linear for any rules.
   */
  private longestMatch(text: string, start: number, hopeless: Set<number>): Match {
    // #region task longestMatch
    // Follow `table.next` until it gives DEAD or the text ends. Remember the last state that
    // accepted, and where: that is the match, however much was read beyond it.
    const { table } = this;
    let rule: number | null = null;
    let end = start + 1;
    let overshoot: number[] = [];
    let state = table.start;
    for (let at = start; at < text.length; at++) {
      state = table.next(state, text.charCodeAt(at));
      if (state === DEAD) break;
      const accepts = table.accepts(state);
      if (accepts !== null) {
        rule = accepts;
        end = at + 1;
        if (overshoot.length > 0) overshoot = [];
      } else {
        const pair = at * table.size + state;
        if (hopeless.has(pair)) break;
        overshoot.push(pair);
      }
    }
    for (const pair of overshoot) hopeless.add(pair);
    return { rule: rule === null ? null : required(this.spec.rules[rule], "rule"), start, end };
    // #endregion
  }
}
