// Conflicts and left recursion. A path is the first that a depth-first search meets, which need not
// be the shortest, and of two equally short examples the later in the alphabet is given.

import type { cfg } from "@dragonet/language";
import { Analysis } from "./analysis.ts";

export function leftRecursion(grammar: cfg.Grammar): string[][] {
  const { corners } = new Analysis(grammar);
  return grammar.nonterminals.toReversed().flatMap((origin) => {
    const seen = new Set<string>();
    const search = (from: string): string[] | null => {
      for (const { kind, name } of (corners.get(from) ?? []).toReversed()) {
        if (kind === "terminal" || seen.has(name)) continue;
        seen.add(name);
        const rest = name === origin ? [origin] : search(name);
        if (rest) return [from, ...rest];
      }
      return null;
    };
    const path = search(origin);
    return path ? [path] : [];
  });
}

const KINDS = ["follow/follow", "first/follow", "first/first"] as const;

export function conflicts(grammar: cfg.Grammar): cfg.Conflict[] {
  const analysis = new Analysis(grammar);
  return analysis.cells().flatMap(({ productions, ...place }) => {
    const begins = (index: number): boolean =>
      analysis.beginnings(grammar.productions[index]?.body ?? []).includes(place.terminal);
    return productions.flatMap((one, at) =>
      productions.slice(at + 1).map((other): cfg.Conflict => {
        const kind = KINDS[[one, other].filter(begins).length] ?? "first/first";
        const example = shortestExample(analysis, place, kind !== "first/first");
        return { ...place, kind, productions: [one, other], example };
      }),
    );
  });
}

interface Goal {
  name: string;
  /** What is read on the way to it. */
  read: string[];
}

/** Dijkstra's method takes the best goal that is left each time. */
function takeBest<Item extends Goal>(goals: Item[]): Item | undefined {
  const order = ({ read: one }: Goal, { read: other }: Goal): number =>
    other.length - one.length || (one.join(" ") < other.join(" ") ? -1 : 1);
  return goals.sort(order).pop();
}

function spell(symbols: cfg.GrammarSymbol[], yields: Map<string, string[]>): string[] | null {
  const parts = symbols.map(({ kind, name }) => (kind === "terminal" ? [name] : yields.get(name)));
  return parts.every((part) => part !== undefined) ? parts.flat() : null;
}

function shortestYields({ productions }: cfg.Grammar): Map<string, string[]> {
  const yields = new Map<string, string[]>();
  const candidates = (): Goal[] =>
    productions.flatMap(({ head, body }) => {
      const read = yields.has(head) ? null : spell(body, yields);
      return read ? { name: head, read } : [];
    });
  for (let goal = takeBest(candidates()); goal; goal = takeBest(candidates())) {
    yields.set(goal.name, goal.read);
  }
  return yields;
}

/** Searches pairs of a nonterminal and whether the terminal can come after it. */
function shortestExample(
  analysis: Analysis,
  { nonterminal, terminal }: cfg.Place,
  mustFollow: boolean,
): string[] | null {
  const { start, productions } = analysis.grammar;
  const yields = shortestYields(analysis.grammar);
  const goals: (Goal & { follows: boolean })[] = [
    { name: start, read: [], follows: terminal === "$" },
  ];
  const done = new Set<string>();
  for (let goal = takeBest(goals); goal; goal = takeBest(goals)) {
    if (goal.name === nonterminal && (goal.follows || !mustFollow)) return [...goal.read, terminal];
    const key = `${goal.name} ${goal.follows}`;
    if (done.has(key)) continue;
    done.add(key);
    for (const { head, body } of productions) {
      if (head !== goal.name) continue;
      for (const [index, { kind, name }] of body.entries()) {
        const [before, rest] = [spell(body.slice(0, index), yields), body.slice(index + 1)];
        if (kind === "terminal" || !before) continue;
        const inherited = goal.follows && analysis.vanishes(rest);
        const follows = inherited || analysis.beginnings(rest).includes(terminal);
        goals.push({ name, read: [...goal.read, ...before], follows });
      }
    }
  }
  return null;
}
