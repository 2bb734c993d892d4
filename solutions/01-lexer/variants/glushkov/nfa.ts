// Glushkov's construction: a state for each class in the patterns, entered by reading that class.

import { type regular, required } from "@dragonet/language";

interface Position extends regular.NfaState {
  id: number;
  ranges: regular.Range[];
}

/** The positions at which a pattern's strings can start and end, and whether one is empty. */
interface Ends {
  first: Position[];
  last: Position[];
  empty: boolean;
}

export function buildNfa({ definitions, rules }: regular.Spec): regular.Nfa {
  const positions: Position[] = [];
  const meanings = new Map(definitions.map(({ name, pattern }) => [name, pattern]));
  const endsOf = (regex: regular.Regex): Ends => {
    switch (regex.kind) {
      case "class": {
        const { ranges } = regex;
        const position = { id: positions.length, ranges, edges: [], epsilon: [], accepts: null };
        positions.push(position);
        return { first: [position], last: [position], empty: false };
      }
      case "name":
        return endsOf(required(meanings.get(regex.name), "definition"));
      case "sequence":
        return regex.items.map(endsOf).reduce(followedBy, { first: [], last: [], empty: true });
      case "choice":
        return regex.options.map(endsOf).reduce(either, { first: [], last: [], empty: false });
      case "star":
      case "plus":
      case "optional": {
        const body = endsOf(regex.body);
        if (regex.kind !== "optional") connect(body.last, body.first);
        return { ...body, empty: body.empty || regex.kind !== "plus" };
      }
    }
  };

  const start: regular.NfaState = { edges: [], epsilon: [], accepts: null };
  for (const [index, { pattern }] of [...rules.entries()].reverse()) {
    const { first, last, empty } = endsOf(pattern);
    connect([start], first);
    for (const state of empty ? [...last, start] : last) state.accepts = index;
  }
  const states = [...positions, start].map(({ edges, accepts }) => ({
    edges,
    epsilon: [],
    accepts,
  }));
  return { start: positions.length, states };
}

function followedBy(left: Ends, right: Ends): Ends {
  connect(left.last, right.first);
  return {
    first: left.empty ? left.first.concat(right.first) : left.first,
    last: right.empty ? left.last.concat(right.last) : right.last,
    empty: left.empty && right.empty,
  };
}

function either(left: Ends, right: Ends): Ends {
  const [first, last] = [left.first.concat(right.first), left.last.concat(right.last)];
  return { first, last, empty: left.empty || right.empty };
}

function connect(sources: regular.NfaState[], targets: Position[]): void {
  for (const { edges } of sources) {
    for (const { id, ranges } of targets) {
      for (const range of ranges) edges.push({ ...range, to: id });
    }
  }
}
