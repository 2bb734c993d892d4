// The figures of the handout and of its answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { printProgram } from "@dragonet/tac/text";
import { listing, memory, type Stretch } from "../../drawing.ts";
import { generatorInput } from "../../inputs.ts";
import { type Frame, layOutFrame } from "../src/frame.ts";
import { assignHomes } from "../src/homes.ts";
import { generate } from "../src/index.ts";
import { findLifetimes } from "../src/lifetimes.ts";
import { ARGUMENT_REGISTERS, WORD } from "../src/machine.ts";

const EXAMPLE = `int factorial(int n) {
  if (n < 2) return 1;
  return n * factorial(n - 1);
}
`;

const SIX_ARGUMENTS = `int g(int, int, int, int, int, char *);
int f(int n) { char text[10]; return g(n, 1, 2, 3, 4, text); }`;

const TWO_CALLS = "int g(int); int f(int a, int b) { return a * b + g(a) * g(b); }";

export const figures: Record<string, () => Figure> = {
  source: () => listing("The example.", "c", EXAMPLE),
  code: () => code(EXAMPLE),
  homes: () => homesFigure(EXAMPLE),
  frame: () => frameFigure(EXAMPLE),
  assembly: () => assembly(EXAMPLE),
  "exercise-code": () => ({ ...code(TWO_CALLS), caption: "The code for exercise 2." }),
  "answer-frame": () => frameFigure(SIX_ARGUMENTS),
  "answer-homes": () => homesFigure(TWO_CALLS),
  "answer-far": () => assembly("int f(int *p) { return p[10000] & -2; }"),
};

function procedureOf(source: string): tac.Procedure {
  return required(generatorInput(source)[0].functions[0], "example function");
}

function code(source: string): Figure {
  return listing("Its three-address code.", "tac", printProgram(...generatorInput(source)));
}

function assembly(source: string): Figure {
  const text = generate(...generatorInput(source)).replace(/^[\s\S]*\.text\n/, "");
  return listing("The reference's assembly.", "mips", text);
}

function homesFigure(source: string): Figure {
  const lifetimes = findLifetimes(procedureOf(source));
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

/** For a function that makes a call. */
function frameFigure(source: string): Figure {
  const procedure = procedureOf(source);
  const frame = layOutFrame(procedure, assignHomes(findLifetimes(procedure)));
  const stretches: Stretch[] = [];
  let end = 0;
  for (const { offset, size, what } of contentsOf(procedure, frame)) {
    if (offset > end) stretches.push({ start: `${end}($sp)`, holds: ["<i>padding</i>"] });
    stretches.push({ start: `${offset}($sp)`, holds: [what] });
    end = offset + size;
  }
  return memory(`The frame of \`${procedure.name}\`, ${frame.size} bytes in all.`, stretches);
}

function contentsOf(
  procedure: tac.Procedure,
  frame: Frame,
): { offset: number; size: number; what: string }[] {
  const size = ARGUMENT_REGISTERS.length * WORD;
  const contents = [{ offset: 0, size, what: "home area for the callee" }];
  const firstSaved = required(frame.saved[0], "saved register").offset;
  for (let offset = size; offset < firstSaved; offset += WORD) {
    contents.push({ offset, size: WORD, what: `the callee's argument ${offset / WORD}` });
  }
  for (const { register, offset } of frame.saved) {
    contents.push({ offset, size: WORD, what: `the old ${register}` });
  }
  for (const slot of procedure.slots) {
    const offset = required(frame.slots.get(slot.name), "slot");
    contents.push({ offset, size: slot.size, what: `slot ${slot.name}` });
  }
  return [...contents, { offset: frame.size, size, what: "home area, in the caller's frame" }];
}
