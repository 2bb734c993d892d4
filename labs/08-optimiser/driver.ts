// Runs beside your code. It builds a data-flow problem from a case, and counts your solver's calls.

import type * as tac from "@dragonet/tac";

/** A problem over sets of letters, each written as a string in alphabetical order. */
export interface LetterProblem {
  direction: "forward" | "backward";
  meet: "union" | "intersection";
  boundary: string;
  /** Every letter. It is the first guess of an intersection. */
  letters: string;
  blocks: {
    successors: number[];
    adds: string;
    removes: string;
    /** Pairs such as `ab`: b flows out if a flows in. */
    implies: string[];
    /** Facts pass from this block to that one only if they hold the letter. */
    guards: { to: number; letter: string }[];
  }[];
}

type Solve = <Fact>(
  successors: number[][],
  problem: tac.FlowProblem<Fact>,
) => tac.FlowSolution<Fact>;

/** Facts are objects, so that a solver cannot get by with `===`. */
interface Fact {
  readonly letters: string;
}

export function solveLetters(
  solve: Solve,
  { direction, meet, boundary, letters, blocks }: LetterProblem,
): tac.FlowSolution<string> & { transfers: number } {
  const where = (test: (letter: string) => boolean): Fact => ({
    letters: [...letters].filter(test).join(""),
  });
  const holds = (fact: Fact, letter = ""): boolean => fact.letters.includes(letter);
  let transfers = 0;
  const problem: tac.FlowProblem<Fact> = {
    direction,
    boundary: where((letter) => boundary.includes(letter)),
    initial: where(() => meet === "intersection"),
    meet: (a, b) =>
      where((letter) =>
        meet === "union"
          ? holds(a, letter) || holds(b, letter)
          : holds(a, letter) && holds(b, letter),
      ),
    equal: (a, b) => a.letters === b.letters,
    transfer(index, fact) {
      transfers++;
      const block = blocks[index];
      if (!block) throw new Error(`transfer was called for block ${index}, which does not exist`);
      const implied = block.implies.filter(([from]) => holds(fact, from)).map(([, to]) => to);
      return where(
        (letter) =>
          block.adds.includes(letter) ||
          implied.includes(letter) ||
          (holds(fact, letter) && !block.removes.includes(letter)),
      );
    },
  };
  if (blocks.some(({ guards }) => guards.length > 0)) {
    problem.passes = (from, to, fact) =>
      blocks[from]?.guards.every((guard) => guard.to !== to || holds(fact, guard.letter)) ?? true;
  }
  const { before, after } = solve(
    blocks.map(({ successors }) => [...successors]),
    problem,
  );
  const spell = (facts: Fact[]): string[] => facts.map((fact) => fact.letters);
  return { before: spell(before), after: spell(after), transfers };
}

export const drivers = { solver: solveLetters };
