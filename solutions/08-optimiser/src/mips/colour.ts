// Graph colouring, after Chaitin and Briggs.
//
// A node with fewer neighbours than there are registers can always be coloured last, so it is set
// aside, which may free others. When none is left, the cheapest to spill is set aside anyway, in
// the hope that some of its neighbours will share a register.

import type * as tac from "@dragonet/tac";

export function colour({ registers, nodes }: tac.ColouringProblem): tac.Colouring {
  // #region task colour
  // Set the nodes aside one by one, and then colour them in the opposite order. A neighbour that
  // is a register's name rules that register out. Among the registers that are free, prefer one
  // that saves a copy, and then the earliest.
  const byName = new Map(nodes.map((node) => [node.name, node]));
  const colours = new Map(registers.map((register) => [register, register]));
  for (const node of setAside(nodes, new Set(registers)).reverse()) {
    const register = choose(node, registers, colours, byName);
    if (register !== null) colours.set(node.name, register);
  }
  return nodes.map(({ name }) => colours.get(name) ?? null);
  // #endregion
}

// #region hidden
function setAside(nodes: tac.ColouringNode[], registers: Set<string>): tac.ColouringNode[] {
  const left = new Map(nodes.map((node) => [node.name, { node, degree: node.neighbours.length }]));
  const order: tac.ColouringNode[] = [];
  const takeOut = (first: tac.ColouringNode[]): void => {
    // The list grows as nodes become easy to colour.
    for (const node of first) left.delete(node.name);
    for (const node of first) {
      order.push(node);
      for (const name of node.neighbours) {
        const other = left.get(name);
        if (!other || --other.degree >= registers.size) continue;
        left.delete(name);
        first.push(other.node);
      }
    }
  };
  // Cheap nodes go first, so that dear ones are coloured first and get the registers they prefer.
  const easy = nodes.filter(({ neighbours }) => neighbours.length < registers.size);
  takeOut(easy.sort((a, b) => a.cost - b.cost));
  // Ranking once, by the degrees at this point, saves searching again for every spill.
  const hard = [...left.values()].sort((a, b) => a.node.cost / a.degree - b.node.cost / b.degree);
  for (const { node } of hard) if (left.has(node.name)) takeOut([node]);
  return order;
}

/** How many of another node's copies or neighbours are looked at, so that time stays linear. */
const LOOK_AHEAD = { copies: 4, neighbours: 32 };

function choose(
  node: tac.ColouringNode,
  registers: string[],
  colours: Map<string, string>,
  byName: Map<string, tac.ColouringNode>,
): string | null {
  const merits = new Map<string, number>();
  const credit = (name: string, amount: number): void => {
    const register = colours.get(name);
    if (register !== undefined) merits.set(register, (merits.get(register) ?? 0) + amount);
  };
  const wishesOf = (name: string): tac.ColouringNode["copies"] =>
    colours.has(name) ? [] : (byName.get(name)?.copies.slice(0, LOOK_AHEAD.copies) ?? []);
  for (const { name, saving } of node.copies) {
    credit(name, saving);
    if (colours.has(name)) continue;
    // The copy can still be saved by taking a register that the partner will want, and can have.
    for (const wish of wishesOf(name)) credit(wish.name, Math.min(saving, wish.saving) / 2);
    const rivals = byName.get(name)?.neighbours.slice(0, LOOK_AHEAD.neighbours) ?? [];
    for (const rival of new Set(rivals.map((other) => colours.get(other) ?? other))) {
      credit(rival, -saving / 4);
    }
  }
  for (const name of node.neighbours) {
    for (const wish of wishesOf(name)) credit(wish.name, -wish.saving / 2);
  }
  const taken = new Set(node.neighbours.map((name) => colours.get(name)));
  let best: string | null = null;
  for (const register of registers) {
    if (taken.has(register)) continue;
    if (best === null || (merits.get(register) ?? 0) > (merits.get(best) ?? 0)) best = register;
  }
  return best;
}
// #endregion
