// Knuth's exact test. Each nonterminal has a set of graphs, one for each way that some tree of it
// can behave. Each graph is kept with such a tree, so a cycle comes with a tree that has it.

import { type ag, type ags, notImplemented } from "@dragonet/language";
import { Dependencies, Outline } from "./dependencies.ts";
import { type Shape, UsefulPart } from "./witness.ts";

/** The test takes exponential time at worst, so it gives up after this many combinations. */
export const MAX_COMBINATIONS = 50_000;

interface Behaviour {
  graph: ags.Dependency[];
  shape: Shape;
}

/** Null if no tree of `start` has a cycle. The start symbol inherits nothing. */
export function testExactly(grammar: ag.Grammar, start: string): ags.Witness | null {
  const useful = new UsefulPart(grammar, start);
  const shape = circularShape(new Outline(grammar), useful.productions);
  return shape && useful.witnessAround(shape);
}

/** A tree, of any nonterminal, with a cycle through its top production. */
function circularShape(outline: Outline, productions: ag.Production[]): Shape | null {
  const untried = new Combinations();
  // TODO circularShape
  // For each production, and each choice of a behaviour for each child, paste those graphs on. A
  // loop ends the search. Otherwise the projection is a behaviour of the symbol, unless it has one
  // with the same graph. Go round until nothing is new.
  throw notImplemented("circularShape");
}

class Combinations {
  private readonly lengths = new Map<ag.Production, number[]>();
  private count = 0;

  /** Each way to pick one of each list that earlier calls did not give. A list only ever grows. */
  *of(production: ag.Production, options: Behaviour[][]): Generator<Behaviour[]> {
    const before = this.lengths.get(production);
    this.lengths.set(
      production,
      options.map(({ length }) => length),
    );
    if (options.some(({ length }) => length === 0)) return;
    // A new combination has a first pick that is new.
    const batches = before
      ? options.map((_, first) =>
          options.map((list, at) => {
            if (at > first) return list;
            return at < first ? list.slice(0, before[at]) : list.slice(before[at]);
          }),
        )
      : [options];
    for (const batch of batches.filter((lists) => lists.every(({ length }) => length > 0))) {
      for (const choice of product(batch)) {
        if (++this.count > MAX_COMBINATIONS) {
          throw new Error(
            `the exact test gave up at ${production.name}, after ${MAX_COMBINATIONS} combinations`,
          );
        }
        yield choice;
      }
    }
  }
}

function* product<T>([first, ...rest]: T[][]): Generator<T[]> {
  if (!first) yield [];
  else for (const item of first) for (const others of product(rest)) yield [item, ...others];
}
