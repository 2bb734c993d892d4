import type { Figure } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { printInstruction, printProgram } from "@dragonet/tac/text";
import { generatorInput } from "../../inputs.ts";
import { blocksOf } from "../src/analysis/graph.ts";
import * as reference from "../src/index.ts";
import { tidyJumps } from "../src/passes/jumps.ts";
import { promoteSlots } from "../src/passes/promote.ts";

const EXAMPLE = `int total(int *v, int n, int k) {
  int scale = 2, sum = 0;
  for (int i = 0; i < n; i++)
    sum += v[i] * v[i] + k * (scale + 1);
  return sum;
}
`;

/** The example with its variables in temporaries, which is where the lab's work starts. */
function start(): tac.Program {
  const promoted = promoteSlots(...generatorInput(EXAMPLE));
  return tidyJumps(reference.removeDeadCode(reference.propagateCopies(promoted)));
}

function improved(): tac.Program {
  const { propagateConstants, numberValues, hoistInvariants, removeDeadCode } = reference;
  return tidyJumps(removeDeadCode(hoistInvariants(numberValues(propagateConstants(start())))));
}

function bodyOf(program: tac.Program): tac.Instruction[] {
  return required(program.functions[0], "example function").body;
}

function listing(program: tac.Program, caption: string): Figure {
  return {
    kind: "code",
    language: "tac",
    text: printProgram(program).replace(/^ *line .*\n/gm, ""),
    caption,
  };
}

function graphFigure(): Figure {
  const lines = blocksOf(bodyOf(start())).flatMap(({ index, start, code, successors }) => {
    const text = code.map(
      (instruction, at) => `${start + at}  ${printInstruction(instruction)}\\l`,
    );
    return [
      `${index} [label="${text.join("")}"];`,
      ...successors.map((to) => `${index} -> ${to};`),
    ];
  });
  return {
    kind: "graph",
    dot: `digraph { node [shape=box, fontname="monospace"];\n${lines.join("\n")}\n}`,
    caption: "The example's flow graph, with the index of each instruction.",
  };
}

function factsFigure(): Figure {
  const body = bodyOf(start());
  const [live, reaching] = [reference.liveTemporaries(body), reference.reachingDefinitions(body)];
  return {
    kind: "table",
    header: ["Block at", "Live before", "Definitions that reach its top", "Immediate dominator"],
    rows: reference
      .dominators(body)
      .map(({ start, dominator }, index) => [
        `${start}`,
        live[index]?.before.toSorted().join(" ") ?? "",
        reaching[index]?.before.toSorted((a, b) => a - b).join(" ") || "none",
        `${dominator ?? "none"}`,
      ]),
    caption: "Three analyses of the example.",
  };
}

function interferenceFigure(): Figure {
  const edges = reference.interference(bodyOf(improved())).filter(([a, b]) => a < b);
  return {
    kind: "graph",
    dot: `graph { layout=circo;\n${edges.map(([a, b]) => `"${a}" -- "${b}";`).join("\n")}\n}`,
    caption: "The interference graph of the improved example.",
  };
}

function assembly(text: string, caption: string): Figure {
  const code = text.replace(/^[\s\S]*\.text\n/, "").replace(/^\t#.*\n/gm, "");
  return { kind: "code", language: "mips", text: code, caption };
}

export const figures: Record<string, () => Figure> = {
  source: () => ({ kind: "code", language: "c", text: EXAMPLE, caption: "The example." }),
  graph: graphFigure,
  facts: factsFigure,
  improved: () => listing(improved(), "The example after the passes of this lab."),
  interference: interferenceFigure,
  assembly: () => assembly(reference.generate(improved()), "The improved example, in registers."),
  best: () =>
    assembly(
      reference.compile(...generatorInput(EXAMPLE)),
      "The example, with the reference's -O.",
    ),
};
