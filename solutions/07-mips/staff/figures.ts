import type { Figure } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { printProgram } from "@dragonet/tac/text";
import { generatorInput } from "../../inputs.ts";
import { layOutFrame } from "../src/frame.ts";
import { assignHomes } from "../src/homes.ts";
import { generate } from "../src/index.ts";
import { findLifetimes } from "../src/lifetimes.ts";

const EXAMPLE = `int factorial(int n) {
  if (n < 2) return 1;
  return n * factorial(n - 1);
}
`;

export const figures: Record<string, () => Figure> = {
  source: () => ({ kind: "code", language: "c", text: EXAMPLE, caption: "The example." }),
  code: () => ({
    kind: "code",
    language: "tac",
    text: printProgram(...generatorInput(EXAMPLE)),
    caption: "Its three-address code.",
  }),
  homes: homesFigure,
  frame: frameFigure,
  assembly: () => ({
    kind: "code",
    language: "mips",
    text: generate(...generatorInput(EXAMPLE)).replace(/^[\s\S]*\.text\n/, ""),
    caption: "The reference's assembly for the example.",
  }),
};

function exampleProcedure(): tac.Procedure {
  return required(generatorInput(EXAMPLE)[0].functions[0], "example function");
}

function homesFigure(): Figure {
  const lifetimes = findLifetimes(exampleProcedure());
  const homes = assignHomes(lifetimes);
  return {
    kind: "table",
    header: ["Temporary", "Start", "End", "Crosses a call", "Home"],
    rows: lifetimes.map(({ temporary, start, end, crossesCall }) =>
      [temporary, start, end, crossesCall ? "yes" : "no", homes.of.get(temporary)].map(String),
    ),
    caption: "Lifetimes, as indexes of instructions, and the homes that the reference picks.",
  };
}

function frameFigure(): Figure {
  const procedure = exampleProcedure();
  const frame = layOutFrame(procedure, assignHomes(findLifetimes(procedure)));
  const contents = [
    { offset: 0, what: "16 bytes for the callee" },
    ...frame.saved.map(({ register, offset }) => ({ offset, what: `the old ${register}` })),
    ...[...frame.slots].map(([name, offset]) => ({ offset, what: `slot ${name}` })),
    { offset: frame.size, what: "the caller's frame" },
  ];
  return {
    kind: "table",
    header: ["From", "Holds"],
    rows: contents.toReversed().map(({ offset, what }) => [`${offset}($sp)`, what]),
    caption: `The example's frame of ${frame.size} bytes.`,
  };
}
