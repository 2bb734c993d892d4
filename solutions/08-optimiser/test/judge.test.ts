// Doing nothing earns nothing, and a plain solution that follows the handout earns everything.

import { solveLetters } from "@dragonet/labs/08-optimiser/driver";
import * as parts from "@dragonet/labs/08-optimiser/lab";
import { describe, expect, test, vi } from "vitest";
import { generate as generatePlain } from "../../07-mips/src/index.ts";
import * as reference from "../src/index.ts";
import { splitSmallBlocks } from "../src/mips/expand.ts";
import { printCode } from "../src/mips/print.ts";
import { tidyJumps } from "../src/passes/jumps.ts";
import { promoteSlots } from "../src/passes/promote.ts";
import staff from "../staff.ts";
import { casesOf } from "./running.ts";
import { briggs, goodOrder, roundRobin } from "./textbook.ts";

// The back end runs here on the plain allocator, as it would for a student.
const colouring = vi.hoisted(() => ({ plain: null }));
vi.mock("../src/mips/colour.ts", async (original) => {
  const { colour } = await original();
  return { colour: (problem) => (colouring.plain ?? colour)(problem) };
});

const prepared = new Map();

/** The cases that a solution passes and fails. Each benchmark is run once, on its hidden input. */
function grade(part, solution) {
  const { prepare } = staff.preparers.find((preparer) => preparer.part === part.id);
  if (!prepared.has(part))
    prepared.set(
      part,
      casesOf("08-optimiser", [part])
        .filter(({ path }) => !path.includes("cases/leaderboard"))
        .map((file) => [file.path, prepare(file)]),
    );
  const results = prepared.get(part).map(([path, { args, expected }]) => {
    const { verdict, message } = part.judge(
      part.output.parse(solution(...structuredClone(args))),
      expected,
    );
    return { passed: verdict === "passed", text: `${path}: ${message}` };
  });
  const texts = (wanted) =>
    results.filter(({ passed }) => passed === wanted).map(({ text }) => text);
  expect(results.length).toBeGreaterThan(5);
  return { passes: texts(true), failures: texts(false) };
}

function withPlainColouring(draw, translate) {
  return (program) => {
    colouring.plain = (problem) => briggs(problem, draw);
    try {
      return translate(program);
    } finally {
      colouring.plain = null;
    }
  };
}

const DRAWS = [(items) => items[0], (items) => items.at(-1), (items) => items[items.length >> 1]];

describe("no case is passed by", () => {
  test.each([
    ...["constants", "copies", "dead", "values", "invariants"].map((id) => [
      id,
      (program) => program,
    ]),
    ["peephole", (code) => printCode(code, "L")],
    ["leaderboard", generatePlain],
    ["colouring", ({ nodes }) => nodes.map(() => null)],
    ["colouring", ({ nodes, registers }) => nodes.map(() => registers[0])],
    ["interference", () => []],
  ])("doing nothing in %s", (id, solution) => {
    const part = parts.default.parts.find((each) => each.id === id);
    expect(grade(part, solution).passes).toEqual([]);
  });

  test("a pass that throws the code away", () => {
    const emptied = ({ globals, functions }) => ({
      globals,
      functions: functions.map((old) => ({
        ...old,
        body: [{ op: "return", value: old.returns && 0 }],
      })),
    });
    expect(grade(parts.dead, emptied).passes).toEqual([]);
  });

  test("copies that are passed off as additions", () => {
    const disguise = (old) =>
      old.op === "move"
        ? {
            op: "binary",
            type: "i32",
            operator: "add",
            result: old.result,
            left: old.value,
            right: 0,
          }
        : old;
    const disguised = ({ globals, functions }) => ({
      globals,
      functions: functions.map((old) => ({ ...old, body: old.body.map(disguise) })),
    });
    expect(grade(parts.copies, disguised).passes).toEqual([]);
  });

  test("a graph whose edges lead nowhere", () => {
    const astray = (body) =>
      reference.buildGraph(body).map((block) => ({ ...block, successors: [2 ** 40] }));
    expect(grade(parts.graph, astray).passes).toEqual([]);
  });
});

describe("every case is passed by", () => {
  test("blocks in the opposite order", () => {
    const backwards = (body) =>
      reference
        .buildGraph(body)
        .map((block, _, all) => ({
          ...block,
          successors: block.successors.map((to) => all.length - 1 - to),
        }))
        .reverse();
    expect(grade(parts.graph, backwards).failures).toEqual([]);
  });

  test("a solver with no work list", () => {
    expect(
      grade(parts.solver, (problem) => solveLetters(roundRobin(goodOrder), problem)).failures,
    ).toEqual([]);
  });

  test("a pass that tidies up after itself", () => {
    const tidy = (program) => reference.removeDeadCode(reference.numberValues(program));
    expect(grade(parts.values, tidy).failures).toEqual([]);
  });

  test.each(DRAWS)("Briggs's method, however it breaks ties (%#)", (draw) => {
    expect(grade(parts.colouring, (problem) => briggs(problem, draw)).failures).toEqual([]);
    expect(grade(parts.code, withPlainColouring(draw, reference.generate)).failures).toEqual([]);
  });

  test("the skeleton's list of passes, on the leaderboard", () => {
    const cleanUp = [
      reference.propagateConstants,
      reference.numberValues,
      reference.removeDeadCode,
      tidyJumps,
    ];
    const passes = [
      splitSmallBlocks,
      promoteSlots,
      reference.propagateCopies,
      ...cleanUp,
      reference.hoistInvariants,
      ...cleanUp,
    ];
    const compile = (program) =>
      reference.generate(passes.reduce((current, pass) => pass(current), program));
    expect(grade(parts.leaderboard, withPlainColouring(DRAWS[0], compile)).failures).toEqual([]);
  });
});
