// Overload resolution in two passes. Going up, each node keeps the signatures that its operands
// could satisfy. Coming down, the type that its parent needs must single out one of them.

import { type ml, required } from "@dragonet/language";

/** A signature, with its place in the list of them. */
type Meaning = ml.Signature & { place: number };

export function resolveOverloads(signatures: ml.Signature[], nodes: ml.Node[]): ml.Resolution {
  const meanings = new Map<string, Meaning[]>();
  for (const [place, signature] of signatures.entries()) {
    const known = meanings.get(signature.name) ?? [];
    known.push({ ...signature, place });
    meanings.set(signature.name, known);
  }
  const viable = gather(meanings, nodes);
  const candidates = viable.map((list) => [...new Set(list.map(({ result }) => result))]);
  return { candidates, outcome: choose(viable, nodes) };
}

/** For each node, the meanings of its name that its operands could satisfy. */
function gather(meanings: Map<string, Meaning[]>, nodes: ml.Node[]): Meaning[][] {
  // #region task gather
  // A meaning is viable if it has a parameter for each operand, and each operand has a viable
  // meaning whose result is that parameter's type.
  const viable: Meaning[][] = [];
  for (const { name, operands } of nodes) {
    const fits = ({ parameters }: Meaning): boolean =>
      parameters.length === operands.length &&
      operands.every((operand, i) =>
        viable[operand]?.some(({ result }) => result === parameters[i]),
      );
    viable.push((meanings.get(name) ?? []).filter(fits));
  }
  return viable;
  // #endregion
}

function choose(viable: Meaning[][], nodes: ml.Node[]): ml.Resolution["outcome"] {
  // #region task choose
  // Look for a node with no meaning first. Then go through the list backwards: the meaning that
  // is chosen for a node says which type each of its operands must have.
  const stuck = viable.findIndex((list) => list.length === 0);
  if (stuck >= 0) return { kind: "no-match", node: stuck };
  const needed = new Map<number | undefined, string>();
  const chosen: number[] = [];
  for (const [node, { operands }] of [...nodes.entries()].reverse()) {
    const type = needed.get(node);
    const all = required(viable[node], "meanings");
    const rivals = type === undefined ? all : all.filter(({ result }) => result === type);
    if (rivals.length > 1)
      return { kind: "ambiguous", node, rivals: rivals.map(({ place }) => place) };
    const { place, parameters } = required(rivals[0], "meaning");
    chosen.push(place);
    for (const [i, parameter] of parameters.entries()) needed.set(operands[i], parameter);
  }
  return { kind: "resolved", chosen: chosen.reverse() };
  // #endregion
}
