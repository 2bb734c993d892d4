// Each analysis against its definition, searched for path by path on single instructions.

import { solveLetters } from "@dragonet/labs/08-optimiser/driver";
import { graph, solver } from "@dragonet/labs/08-optimiser/lab";
import { addressesOf, operandsOf, resultOf } from "@dragonet/tac";
import { describe, expect, test } from "vitest";
import * as reference from "../src/index.ts";
import { bodyOf, readLetterProblem } from "../staff/analyses.ts";
import { parse, randomText } from "./random.ts";
import { casesOf } from "./running.ts";
import { roundRobin } from "./textbook.ts";

const bodies = [
  ...casesOf("08-optimiser", [graph]).map((file) => [file.path, bodyOf(file)]),
  ...[1, 2, 3, 4, 5, 6]
    .map((seed) => [`random ${seed}`, parse(randomText(seed)).functions[0].body])
    .filter(([, body]) => body.length < 250),
];

describe.each(bodies)("%s", (_, body) => {
  const indexes = [...body.keys()];
  const labels = new Map(
    body.flatMap(({ op, label }, at) => (op === "label" ? [[label, at]] : [])),
  );
  const next = body.map(({ op, label }, at) => [
    ...(op === "jump" || op === "return" ? [] : [at + 1]),
    ...(op === "jump" || op === "branch" ? [labels.get(label)] : []),
  ]);
  const written = body.map((instruction) => resultOf(instruction)?.name);
  const read = body.map((instruction) => [
    ...operandsOf(instruction, "i32").map(({ value }) => value),
    ...addressesOf(instruction).map(({ pointer }) => pointer),
  ]);
  const names = [...new Set(read.flat())].filter((name) => typeof name === "string");
  /** The instructions that can be arrived at from `starts` without getting past one that `stops`. */
  const reach = (starts, stops) => {
    const found = new Set(starts);
    for (const at of found) if (!stops(at)) for (const to of next[at]) found.add(to);
    return found;
  };
  const liveAt = (starts) =>
    names.filter((name) =>
      [...reach(starts, (at) => written[at] === name)].some((at) => read[at].includes(name)),
    );
  const blocks = reference.buildGraph(body);

  test("control stays inside a block until its end", () => {
    expect(blocks.flatMap(({ start, end }) => indexes.slice(start, end))).toEqual(indexes);
    for (const { start, end, successors } of blocks) {
      for (let at = start; at < end - 1; at++) expect(next[at]).toEqual([at + 1]);
      expect(new Set(successors.map((to) => blocks[to].start))).toEqual(new Set(next[end - 1]));
    }
  });

  test("liveness", () => {
    for (const [index, { start, before, after }] of reference.liveTemporaries(body).entries()) {
      expect(new Set(before)).toEqual(new Set(liveAt([start])));
      expect(new Set(after)).toEqual(new Set(liveAt(next[blocks[index].end - 1])));
    }
  });

  test("reaching definitions", () => {
    const reached = indexes.map((at) =>
      reach(written[at] ? next[at] : [], (other) => written[other] === written[at]),
    );
    for (const [index, { start, before, after }] of reference.reachingDefinitions(body).entries()) {
      const last = blocks[index].end - 1;
      const leaves = (at) =>
        (written[at] && at === last) || (reached[at].has(last) && written[last] !== written[at]);
      expect(new Set(before)).toEqual(new Set(indexes.filter((at) => reached[at].has(start))));
      expect(new Set(after)).toEqual(new Set(indexes.filter(leaves)));
    }
  });

  test("dominators", () => {
    const reachable = reach([0], () => false);
    const without = new Map(blocks.map(({ start }) => [start, reach([0], (at) => at === start)]));
    const above = (start) =>
      [...without.keys()].filter((other) => reachable.has(start) && !without.get(other).has(start));
    for (const { start, dominator } of reference.dominators(body)) {
      const closest = above(start).sort((a, b) => above(b).length - above(a).length)[0];
      expect(dominator).toBe(closest ?? null);
    }
  });

  test("interference", () => {
    const edges = indexes.flatMap((at) =>
      (written[at] ? liveAt(next[at]) : [])
        .filter(
          (name) => name !== written[at] && !(body[at].op === "move" && body[at].value === name),
        )
        .flatMap((name) => [`${name},${written[at]}`, `${written[at]},${name}`]),
    );
    expect(new Set(reference.interference(body).map(String))).toEqual(new Set(edges));
  });
});

test.each(casesOf("08-optimiser", [solver]).map((file) => [file.path, file]))("%s", (_, file) => {
  const problem = readLetterProblem(file);
  const { before, after } = solveLetters(roundRobin(), problem);
  expect(solveLetters(reference.solve, problem)).toMatchObject({ before, after });
});
