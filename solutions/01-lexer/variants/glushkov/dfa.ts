// The subset construction over one partition of the whole alphabet, and then Moore's minimisation.

import { type regular, required } from "@dragonet/language";
import { after, closed, winner } from "./sets.ts";

interface Row {
  accepts: number | null;
  /** For each piece of the alphabet. */
  targets: number[];
}

export function buildDfa(nfa: regular.Nfa): regular.Dfa {
  const pieces = piecesOf(nfa);
  const rows = subsets(nfa, pieces);
  const groups = groupsOf(rows);
  const groupOf = (row: number): number => required(groups[row], "group");
  const states: regular.DfaState[] = [];
  for (const [row, { accepts, targets }] of rows.entries()) {
    const edges = pieces.map((piece, at) => ({
      ...piece,
      to: groupOf(required(targets[at], "edge")),
    }));
    states[groupOf(row)] = { accepts, edges: edges.reverse() };
  }
  return { start: groupOf(0), states };
}

function piecesOf({ states }: regular.Nfa): regular.Range[] {
  const cuts = states.flatMap(({ edges }) => edges.flatMap(({ low, high }) => [low, high + 1]));
  const lows = [...new Set([0, ...cuts])].filter((cut) => cut <= 0xffff).sort((a, b) => a - b);
  return lows.map((low, at) => ({ low, high: (lows[at + 1] ?? 0x10000) - 1 }));
}

/** The first row is the start. */
function subsets(nfa: regular.Nfa, pieces: regular.Range[]): Row[] {
  const sets = new Map<string, { id: number; set: number[] }>();
  const idOf = (set: number[]): number => {
    const entry = sets.get(set.join()) ?? { id: sets.size, set };
    sets.set(set.join(), entry);
    return entry.id;
  };
  idOf(closed(nfa, [nfa.start]));
  const rows: Row[] = [];
  for (const { set } of sets.values()) {
    const targets = pieces.map(({ high }) => idOf(after(nfa, set, high)));
    rows.push({ accepts: winner(nfa, set), targets });
  }
  return rows;
}

/** A number for each row, which two share if no string tells them apart. */
function groupsOf(rows: Row[]): number[] {
  let groups = rows.map(() => 0);
  for (let count = 0; ; ) {
    const keys = rows.map(({ accepts, targets }) =>
      [accepts, targets.map((to) => groups[to])].join(),
    );
    const distinct = [...new Set(keys)].reverse();
    groups = keys.map((key) => distinct.indexOf(key));
    if (distinct.length === count) return groups;
    count = distinct.length;
  }
}
