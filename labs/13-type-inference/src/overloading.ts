// Overload resolution in two passes. Going up, each node keeps the signatures that its operands
// could satisfy. Coming down, the type that its parent needs must single out one of them.

import { type ml, notImplemented, required } from "@dragonet/language";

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
  // TODO gather
  // A meaning is viable if it has a parameter for each operand, and each operand has a viable
  // meaning whose result is that parameter's type.
  throw notImplemented("gather");
}

function choose(viable: Meaning[][], nodes: ml.Node[]): ml.Resolution["outcome"] {
  // TODO choose
  // Look for a node with no meaning first. Then go through the list backwards: the meaning that
  // is chosen for a node says which type each of its operands must have.
  throw notImplemented("choose");
}
