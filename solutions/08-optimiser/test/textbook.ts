// The plainest methods that the handout allows, written without the reference's refinements.

import { visitingOrder } from "../src/analysis/solver.ts";

/** Visits every block on every round. */
export function roundRobin(orderOf = (successors) => [...successors.keys()]) {
  return (successors, problem) => {
    const forward = problem.direction === "forward";
    const all = [...successors.keys()];
    const [entering, leaving] = [0, 1].map(() => all.map(() => problem.initial));
    for (let changed = true; changed; ) {
      changed = false;
      for (const block of orderOf(successors, forward)) {
        const sources = forward
          ? all.filter((from) => successors[from].includes(block))
          : successors[block];
        const facts = sources
          .filter((from) => problem.passes?.(from, block, leaving[from]) ?? true)
          .map((from) => leaving[from]);
        if (forward ? block === 0 : sources.length === 0) facts.push(problem.boundary);
        entering[block] = facts.reduce(problem.meet, problem.initial);
        const fact = problem.transfer(block, entering[block]);
        changed ||= !problem.equal(fact, leaving[block]);
        leaving[block] = fact;
      }
    }
    return forward ? { before: entering, after: leaving } : { before: leaving, after: entering };
  };
}

export function goodOrder(successors, forward) {
  return forward ? visitingOrder(successors) : visitingOrder(successors).reverse();
}

/** Briggs's method. `draw` breaks ties, which the handout leaves free. */
export function briggs({ registers, nodes }, draw) {
  const left = new Map(nodes.map((node) => [node.name, node]));
  const degree = ({ neighbours }) =>
    neighbours.filter((name) => left.has(name) || registers.includes(name)).length;
  const stack = [];
  while (left.size > 0) {
    const all = [...left.values()];
    const least = Math.min(...all.map((node) => node.cost / degree(node)));
    const easy = all.filter((node) => degree(node) < registers.length);
    const node = draw(
      easy.length > 0 ? easy : all.filter((each) => each.cost / degree(each) === least),
    );
    left.delete(node.name);
    stack.push(node);
  }
  const colours = new Map(registers.map((register) => [register, register]));
  for (const { name, neighbours, copies } of stack.reverse()) {
    const free = registers.filter(
      (register) => !neighbours.some((other) => colours.get(other) === register),
    );
    const wanted = copies
      .toSorted((a, b) => b.saving - a.saving)
      .map((copy) => colours.get(copy.name));
    colours.set(name, wanted.find((register) => free.includes(register)) ?? free[0] ?? null);
  }
  return nodes.map(({ name }) => colours.get(name));
}
