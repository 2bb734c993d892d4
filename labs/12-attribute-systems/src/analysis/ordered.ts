// Kastens's ordered grammars: each nonterminal has one sequence of visits, wherever it stands.
//
// Dependencies are induced from below and from above. Each attribute is then put as late as it can
// go. That choice adds dependencies of its own, so the productions are checked a second time.

import { type ag, type ags, notImplemented, required } from "@dragonet/language";
import { withChildren } from "./absolute.ts";
import { type Dependencies, extend, firstLoop, type Graphs, Outline } from "./dependencies.ts";
import { Progress } from "./progress.ts";

type Groups = Pick<ags.PlannedVisit, "inherited" | "synthesized">;

/** The start symbol inherits nothing. */
export function planOrdered(
  grammar: ag.Grammar,
  start: string,
  orderings: ags.Ordering[] = [],
): ags.Planning {
  const outline = new Outline(grammar);
  const graphs: Graphs = new Map();
  const findLoop = (): ags.Loop | null =>
    firstLoop(outline, (production) => withEveryNode(outline, production, graphs));

  for (const { symbol, before, after } of orderings) {
    const unknown = [before, after].find((name) => !outline.attributes(symbol).includes(name));
    if (unknown) throw new Error(`an ordering names ${unknown}, which ${symbol} does not have`);
    extend(graphs, symbol, [[before, after]]);
  }
  induce(outline, graphs);
  const induced = findLoop();
  if (induced) return { kind: "refused", loop: induced };

  const visits: ags.PlannedVisit[] = [];
  for (const symbol of outline.symbols) {
    const groups = partition(outline, symbol, graphs.get(symbol) ?? []);
    graphs.set(symbol, totalOrder(groups));
    for (const [index, group] of groups.entries()) {
      visits.push({ symbol, after: index === 0 ? null : visits.length - 1, ...group, bodies: [] });
    }
  }
  const loop = findLoop();
  if (loop) return { kind: "refused", loop };

  for (const production of grammar.productions) schedule(outline, production, visits);
  return { kind: "plan", visits, start: required(nextVisit(visits, start, null), start).index };
}

function withEveryNode(outline: Outline, production: ag.Production, graphs: Graphs): Dependencies {
  const whole = withChildren(outline, production, graphs);
  whole.paste(null, graphs.get(production.symbol) ?? []);
  return whole;
}

/** Grows `graphs` until each has every order that a production forces on its nonterminal. */
function induce(outline: Outline, graphs: Graphs): void {
  // TODO induce
  // Like `mergedGraphs`, but `withEveryNode`, and projecting on to the children too. Any attribute
  // of a node may now come before any other.
  throw notImplemented("induce");
}

/** A nonterminal's visits, from first to last. There is at least one. The graph has no cycle. */
function partition(outline: Outline, symbol: string, graph: ags.Dependency[]): Groups[] {
  // TODO partition
  // Work backwards. A synthesized group takes each attribute that nothing still unplaced depends on,
  // and again until there is none. The inherited group before it does the same.
  throw notImplemented("partition");
}

/** An edge from each attribute to each of a later group. */
function totalOrder(visits: Groups[]): ags.Dependency[] {
  const groups = visits.flatMap(({ inherited, synthesized }) => [inherited, synthesized]);
  return groups.flatMap((group, index) => {
    const later = groups.slice(index + 1).flat();
    return group.flatMap((from) => later.map((to): ags.Dependency => [from, to]));
  });
}

/** Adds the production's body to each visit of its nonterminal. */
function schedule(outline: Outline, production: ag.Production, visits: ags.PlannedVisit[]): void {
  // TODO schedule
  // Make a `Progress` for each visit in turn. While some child's `nextVisit` has all that it
  // inherits, make that visit. There is no cycle, so this never leaves out a result that is due.
  throw notImplemented("schedule");
}

function nextVisit(
  visits: ags.PlannedVisit[],
  symbol: string,
  last: number | null,
): (Groups & { index: number }) | null {
  const index = visits.findIndex((visit) => visit.symbol === symbol && visit.after === last);
  const visit = visits[index];
  return visit ? { ...visit, index } : null;
}
