// Figures that both the handout and the workbench draw.

import type { Figure } from "@dragonet/harness/lab";
import { ml } from "@dragonet/language";
import { showSignature } from "./messages.ts";

export function tableFigure({ types, joins }: ml.CoercionTable): Figure {
  const rows = types.map((type, i) => [type, ...(joins[i] ?? []).map((join) => join ?? "error")]);
  return {
    kind: "table",
    caption: "The type at which an operator works.",
    header: ["With", ...types],
    rows,
  };
}

export function overloadFigure(
  signatures: ml.Signature[],
  nodes: ml.Node[],
  { candidates, outcome }: ml.Resolution,
): Figure {
  const lines = nodes.flatMap(({ name, operands }, node) => {
    const chosen = outcome.kind === "resolved" && signatures[outcome.chosen[node] ?? -1];
    const label = [
      name,
      ml.showSet(candidates[node] ?? []),
      ...(chosen && operands.length > 0 ? [showSignature(chosen)] : []),
    ];
    const mark = outcome.kind !== "resolved" && outcome.node === node ? ', class="marked"' : "";
    return [
      `${node} [label=${JSON.stringify(label.join("\n"))}${mark}]`,
      ...operands.map((operand) => `${node} -> ${operand}`),
    ];
  });
  const dot = `digraph { ordering=out; node [shape=box]; edge [arrowhead=none]; ${lines.join("; ")} }`;
  return {
    kind: "graph",
    caption: "Each node's candidates, and the signature that is chosen for an operator.",
    dot,
  };
}
