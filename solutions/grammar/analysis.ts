// What lab 2 works out about a grammar, in the forms that the command and the workbenches show.

import type { Figure } from "@dragonet/harness/lab";
import { cfg, TooLarge } from "@dragonet/language";
import { conflicts, first, follow, nullable, table } from "../02-parser/src/index.ts";
import { productionAt } from "../02-parser/src/ll1/table.ts";

const MAX_CONFLICTS = 20_000;
const MAX_EXAMPLE = 10_000;

export interface Sets {
  nullable: string[];
  first: Map<string, string[]>;
  follow: Map<string, string[]>;
}

/** For the nonterminals in `names`, in their order. Terminals are sorted. */
export function setsOf(grammar: cfg.Grammar, names: string[]): Sets {
  const pick = (sets: cfg.TerminalSet[]): Map<string, string[]> => {
    const all = new Map(sets.map(({ nonterminal, terminals }) => [nonterminal, terminals]));
    return new Map(names.map((name) => [name, (all.get(name) ?? []).sort()]));
  };
  const vanishing = new Set(nullable(grammar));
  return {
    nullable: names.filter((name) => vanishing.has(name)),
    first: pick(first(grammar)),
    follow: pick(follow(grammar)),
  };
}

export function setsFigure(grammar: cfg.Grammar, names: string[]): Figure & { kind: "table" } {
  const sets = setsOf(grammar, names);
  const vanishing = new Set(sets.nullable);
  const rows = names.map((name) => [
    name,
    vanishing.has(name) ? "yes" : "no",
    showTerminals(sets.first.get(name) ?? []),
    showTerminals(sets.follow.get(name) ?? []),
  ]);
  const header = ["Nonterminal", "Nullable", "FIRST", "FOLLOW"];
  return { kind: "table", caption: "FIRST leaves out ε, and $ is the end.", header, rows };
}

export function tableFigure(grammar: cfg.Grammar): Figure {
  const cells = table(grammar);
  const terminals = [...new Set(cells.map(({ terminal }) => terminal))].sort();
  const entries = new Map(
    cells.map(({ nonterminal, terminal, productions }) => [
      `${nonterminal} ${terminal}`,
      productions.map((index) => cfg.showBody(productionAt(grammar, index).body)).join(" | "),
    ]),
  );
  return {
    kind: "table",
    caption: "The LL(1) table. A cell with two bodies is a conflict.",
    header: ["Nonterminal", ...terminals],
    rows: grammar.nonterminals.map((name) => [
      name,
      ...terminals.map((terminal) => entries.get(`${name} ${terminal}`) ?? ""),
    ]),
  };
}

/** Throws `TooLarge` where a short grammar would have an enormous answer. */
export function conflictsOf(grammar: cfg.Grammar): cfg.Conflict[] {
  const sizes = table(grammar).map(({ productions }) => productions.length);
  const count = sizes.reduce((sum, size) => sum + (size * (size - 1)) / 2, 0);
  if (count === 0) return [];
  if (count > MAX_CONFLICTS) {
    throw new TooLarge(`the grammar has ${count} conflicts, and the limit is ${MAX_CONFLICTS}`);
  }
  for (const [name, length] of cfg.shortestLengths(grammar)) {
    if (length <= MAX_EXAMPLE) continue;
    throw new TooLarge(
      `the shortest ${name} has over ${MAX_EXAMPLE} tokens: too many for examples`,
    );
  }
  return conflicts(grammar);
}

export function conflictsFigure(grammar: cfg.Grammar, found: cfg.Conflict[]): Figure {
  const rows = found.map((conflict) => [
    conflict.kind,
    ...conflict.productions.map((index) => cfg.showProduction(productionAt(grammar, index))),
    showExample(conflict),
  ]);
  const caption = "At the dot of the example, the next token does not say which production to use.";
  return { kind: "table", caption, header: ["Kind", "Either", "Or", "Shortest example"], rows };
}

export function showExample({ example, terminal }: cfg.Conflict): string {
  if (!example) return "none, for no input gets there";
  return showTerminals([...example.slice(0, -1), "·", terminal]);
}

/** Bare, unless that would hide one. */
export function showTerminals(terminals: string[]): string {
  return terminals
    .map((name) => (/\s/.test(name) ? cfg.showBody([{ kind: "terminal", name }]) : name))
    .join(" ");
}

/** Tokens are separated by white space. */
export function tokensOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
