// Kennedy and Warren's planner. A parent visits a child with whatever it has, and the child plans a
// visit for that context. So a nonterminal has a tree of visits where Kastens gives it a sequence,
// and any absolutely non-circular grammar has a plan.

import { type ag, type ags, notImplemented, required } from "@dragonet/language";
import { testAbsolutely } from "./absolute.ts";
import { type Graphs, Outline } from "./dependencies.ts";
import { Progress } from "./progress.ts";

/** A grammar can have exponentially many contexts. */
export const MAX_VISITS = 10_000;

/** The start symbol inherits nothing. */
export function planKennedyWarren(grammar: ag.Grammar, start: string): ags.Planning {
  const { graphs, loop } = testAbsolutely(grammar);
  if (loop) return { kind: "refused", loop };
  return new Planner(new Outline(grammar), new Map(graphs)).plan(start);
}

/** A visit that could be made. */
type Offer = Omit<ags.PlannedVisit, "bodies">;

class Planner {
  private readonly visits: ags.PlannedVisit[] = [];
  private readonly numbers = new Map<string, number>();

  constructor(
    private readonly outline: Outline,
    private readonly graphs: Graphs,
  ) {}

  plan(symbol: string): ags.Plan {
    const start = this.numberOf(this.offer(symbol, null, []));
    const states: Progress[][] = [];
    // Planning a body may add visits to the list, and the loop reaches those too.
    for (const visit of this.visits) {
      const earlier = visit.after === null ? [] : required(states[visit.after], "earlier visit");
      const state = this.outline.productionsOf(visit.symbol).map((production, index) => {
        const progress = new Progress(this.outline, production, visit.inherited, earlier[index]);
        this.planBody(visit, progress);
        visit.bodies.push({ production: production.name, steps: progress.steps });
        return progress;
      });
      states.push(state);
    }
    return { kind: "plan", visits: this.visits, start };
  }

  /** The visit after `after`, for a parent that has defined `available`, old ones included. */
  private offer(symbol: string, after: number | null, available: string[]): Offer {
    const passed = this.passedBy(after);
    // TODO offer
    // It brings what is available and has not been passed. It yields each synthesized attribute
    // that has not been passed, and that needs only what is available, going by the merged graph.
    throw notImplemented("offer");
  }

  private planBody(visit: Offer, progress: Progress): void {
    // TODO planBody
    // Look at the `offers` again and again. A visit that `isLast` for its child is always worth
    // making. Make another only if it yields something, and this visit still owes a result or is
    // itself the last. `numberOf` gives a visit its place in the plan.
    throw notImplemented("planBody");
  }

  /** The visit that could be made now, for each child that has not had its last. */
  private offers(progress: Progress): { child: string; offer: Offer }[] {
    return progress.production.children.flatMap(({ name, symbol }) => {
      const after = progress.lastVisitTo(name);
      if (after !== null && this.isLast(required(this.visits[after], "visit"))) return [];
      const available = this.outline.inherited(symbol).filter((each) => progress.has(name, each));
      return { child: name, offer: this.offer(symbol, after, available) };
    });
  }

  /** Whether the node has all that it inherits, once this visit begins. */
  private isLast({ symbol, after, inherited }: Offer): boolean {
    const passed = this.passedBy(after);
    return this.outline
      .inherited(symbol)
      .every((name) => passed.has(name) || inherited.includes(name));
  }

  /** The attributes that have gone either way, in this visit and those before it. */
  private passedBy(last: number | null): Set<string> {
    if (last === null) return new Set();
    const { after, inherited, synthesized } = required(this.visits[last], "visit");
    return new Set([...this.passedBy(after), ...inherited, ...synthesized]);
  }

  private numberOf(offer: Offer): number {
    const key = JSON.stringify([offer.symbol, offer.after, offer.inherited]);
    const number = this.numbers.get(key) ?? this.visits.push({ ...offer, bodies: [] }) - 1;
    if (number === MAX_VISITS) {
      throw new Error(
        `the plan needs more than ${MAX_VISITS} visits, the last for ${offer.symbol}`,
      );
    }
    this.numbers.set(key, number);
    return number;
  }
}
