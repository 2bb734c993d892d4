// A DFA in the form that is quickest to run. There is nothing for you to write here.

import type { regular } from "@dragonet/language";

/** Where a character with no edge leads. */
export const DEAD = -1;

const ASCII = 128;

export class Table {
  readonly start: number;
  readonly size: number;
  /** A row for each state and a column for each ASCII character. The rest search the edges. */
  private readonly rows: Int32Array;

  constructor(private readonly dfa: regular.Dfa) {
    this.start = dfa.start;
    this.size = dfa.states.length;
    this.rows = new Int32Array(this.size * ASCII).fill(DEAD);
    dfa.states.forEach(({ edges }, state) => {
      const row = this.rows.subarray(state * ASCII, (state + 1) * ASCII);
      for (const { low, high, to } of edges) row.fill(to, low, high + 1);
    });
  }

  next(state: number, character: number): number {
    if (character < ASCII) return this.rows[state * ASCII + character] ?? DEAD;
    for (const { low, high, to } of this.dfa.states[state]?.edges ?? []) {
      if (low <= character && character <= high) return to;
    }
    return DEAD;
  }

  accepts(state: number): number | null {
    return this.dfa.states[state]?.accepts ?? null;
  }
}
