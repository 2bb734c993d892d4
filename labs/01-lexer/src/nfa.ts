// Thompson's construction: from regular definitions to one NFA for all the rules.
//
// Each piece of a pattern becomes a fragment with one start and one end. No edge of a fragment
// enters its start or leaves its end. That is what lets fragments be joined end to start without
// a loop in one leaking into its neighbour.

import { notImplemented, type regular, required } from "@dragonet/language";

export function buildNfa(spec: regular.Spec): regular.Nfa {
  const builder = new NfaBuilder(spec.definitions);
  // TODO buildNfa
  // Give each rule a branch of its own from the start state. The end of the branch accepts with
  // the rule's index.
  throw notImplemented("buildNfa");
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
    // TODO oneOf
    // One new state, and an edge to it for each range.
    throw notImplemented("oneOf");
  }

  private sequence(items: regular.Regex[], start: number): number {
    // TODO sequence
    // Each item starts where the one before it ends.
    throw notImplemented("sequence");
  }

  private choice(options: regular.Regex[], start: number): number {
    // TODO choice
    // A branch for each option, and one new state where they all meet.
    throw notImplemented("choice");
  }

  private repetition(
    kind: "star" | "plus" | "optional",
    body: regular.Regex,
    start: number,
  ): number {
    // TODO repetition
    // The body lies between states of its own. One ε-edge goes round again and another goes past
    // the body: `*` has both, and `+` and `?` have one each.
    throw notImplemented("repetition");
  }

  private named(name: string, start: number): number {
    // TODO named
    // Each use of a name needs its own copy of the states. With one shared copy, a string could
    // go in by one use and come out by another.
    throw notImplemented("named");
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
