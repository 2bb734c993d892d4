// Judges for nullable, FIRST, FOLLOW and the table. Order is free everywhere.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type { cfg } from "@dragonet/language";

/** Says how two sets differ, or null if they do not. */
export function setDifference(actual: string[], expected: string[]): string | null {
  const [have, want] = [new Set(actual), new Set(expected)];
  const list = (items: string[]): string =>
    items.slice(0, 6).map(show).join(", ") + (items.length > 6 ? " and more" : "");
  const missing = [...want].filter((item) => !have.has(item));
  if (missing.length > 0) return `lacks ${list(missing)}`;
  const extra = [...have].filter((item) => !want.has(item));
  return extra.length > 0 ? `should not have ${list(extra)}` : null;
}

export function judgeNullable(actual: string[], expected: string[]): Judgement {
  const difference = setDifference(actual, expected);
  return difference ? wrong(`the set of nullable nonterminals ${difference}`) : PASSED;
}

/** An empty set may be left out. */
export function judgeSets(
  title: string,
  actual: cfg.TerminalSet[],
  expected: cfg.TerminalSet[],
): Judgement {
  const known = new Set(expected.map(({ nonterminal }) => nonterminal));
  const stranger = actual.find(({ nonterminal }) => !known.has(nonterminal));
  if (stranger) return wrong(`${show(stranger.nonterminal)} is not a nonterminal`);
  for (const { nonterminal, terminals } of expected) {
    const given = actual.flatMap((set) => (set.nonterminal === nonterminal ? set.terminals : []));
    const difference = setDifference(given, terminals);
    if (difference) return wrong(`${title}(${nonterminal}) ${difference}`);
  }
  return PASSED;
}

export interface ExpectedTable {
  cells: cfg.Cell[];
  /** The text of each production, for messages. */
  rules: string[];
}

export function judgeTable(actual: cfg.Cell[], { cells, rules }: ExpectedTable): Judgement {
  const entries = (table: cfg.Cell[]): string[] =>
    table.flatMap(({ nonterminal, terminal, productions }) =>
      productions.map((index) => {
        const rule = rules[index] ?? "no such production";
        return `production ${index} (${rule}) in row ${show(nonterminal)} under ${show(terminal)}`;
      }),
    );
  const wanted = new Set(entries(cells));
  const seen = new Set<string>();
  for (const entry of entries(actual)) {
    if (!wanted.has(entry)) return wrong(`did not expect ${entry}`);
    if (seen.has(entry)) return wrong(`found twice: ${entry}`);
    seen.add(entry);
  }
  const missing = [...wanted].find((entry) => !seen.has(entry));
  return missing ? wrong(`expected ${missing}`) : PASSED;
}
