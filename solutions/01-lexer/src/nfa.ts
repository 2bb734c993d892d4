// Thompson's construction: from regular definitions to one NFA for all the rules.
//
// Each piece of a pattern becomes a fragment with one start and one end. No edge of a fragment
// enters its start or leaves its end. That is what lets fragments be joined end to start without
// a loop in one leaking into its neighbour.

import { type regular, required } from "@dragonet/language";

export function buildNfa(spec: regular.Spec): regular.Nfa {
  const builder = new NfaBuilder(spec.definitions);
  // #region task buildNfa
  // Give each rule a branch of its own from the start state. The end of the branch accepts with
  // the rule's index.
  const start = builder.addState();
  spec.rules.forEach(({ pattern }, index) => {
    const end = builder.fragment(pattern, builder.branchFrom(start));
    builder.state(end).accepts = index;
  });
  return { start, states: builder.states };
  // #endregion
}

class NfaBuilder {
  readonly states: regular.NfaState[] = [];
  private readonly definitions: Map<string, regular.Regex>;

  constructor(definitions: regular.Definition[]) {
    this.definitions = new Map(definitions.map(({ name, pattern }) => [name, pattern]));
  }

  /** Adds the fragment for `regex`, from the existing state `start`, and returns its end. */
  fragment(regex: regular.Regex, start: number): number {
    switch (regex.kind) {
      case "class":
        return this.oneOf(regex.ranges, start);
      case "sequence":
        return this.sequence(regex.items, start);
      case "choice":
        return this.choice(regex.options, start);
      case "star":
      case "plus":
      case "optional":
        return this.repetition(regex.kind, regex.body, start);
      case "name":
        return this.named(regex.name, start);
    }
  }

  private oneOf(ranges: regular.Range[], start: number): number {
    // #region task oneOf
    // One new state, and an edge to it for each range.
    const to = this.addState();
    for (const { low, high } of ranges) this.state(start).edges.push({ low, high, to });
    return to;
    // #endregion
  }

  private sequence(items: regular.Regex[], start: number): number {
    // #region task sequence
    // Each item starts where the one before it ends.
    let end = start;
    for (const item of items) end = this.fragment(item, end);
    return end;
    // #endregion
  }

  private choice(options: regular.Regex[], start: number): number {
    // #region task choice
    // A branch for each option, and one new state where they all meet.
    const ends = options.map((option) => this.fragment(option, this.branchFrom(start)));
    const end = this.addState();
    for (const from of ends) this.addEpsilon(from, end);
    return end;
    // #endregion
  }

  private repetition(
    kind: "star" | "plus" | "optional",
    body: regular.Regex,
    start: number,
  ): number {
    // #region task repetition
    // The body lies between states of its own. One ε-edge goes round again and another goes past
    // the body: `*` has both, and `+` and `?` have one each.
    const first = this.branchFrom(start);
    const last = this.fragment(body, first);
    const end = this.branchFrom(last);
    if (kind !== "optional") this.addEpsilon(last, first);
    if (kind !== "plus") this.addEpsilon(start, end);
    return end;
    // #endregion
  }

  private named(name: string, start: number): number {
    // #region task named
    // Each use of a name needs its own copy of the states. With one shared copy, a string could
    // go in by one use and come out by another.
    return this.fragment(required(this.definitions.get(name), `definition of ${name}`), start);
    // #endregion
  }

  addState(): number {
    return this.states.push({ edges: [], epsilon: [], accepts: null }) - 1;
  }

  /** A new state that `from` reaches by an ε-edge. */
  branchFrom(from: number): number {
    const to = this.addState();
    this.addEpsilon(from, to);
    return to;
  }

  addEpsilon(from: number, to: number): void {
    this.state(from).epsilon.push(to);
  }

  state(index: number): regular.NfaState {
    return required(this.states[index], "NFA state");
  }
}
