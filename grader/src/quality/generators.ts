// A lab's generators give sound cases for any course, and memorised answers fail them.

import { InputError, messageOf } from "@dragonet/harness/files";
import type { Generator } from "@dragonet/harness/lab";
import { seededRandom } from "@dragonet/harness/random";
import type { Case } from "@dragonet/harness/run";
import { topicOf } from "../course/cases.ts";
import { generatedCase } from "../course/draw.ts";
import { prepareCase } from "../course/prepare-case.ts";
import { type Check, failures, pointsOf, showPoints, type Trial } from "./trial.ts";
import { variantsOf } from "./variants.ts";

/** It has the answer to each case in `known`, and to no other. */
function memoriser(known: Case[]): string {
  return `import { encode } from "@dragonet/harness/wire";
  const known = new Set(${JSON.stringify(known.map(({ args }) => args))});
  const wrap = (answer) => (...args) => (known.has(encode(args)) ? answer(...args) : null);`;
}

export function generatorChecks(trial: Trial, samples: number): Check[] {
  const { generators = [] } = trial.lab.staff;
  if (generators.length === 0) return [];
  const sound = {
    claim: `each generator's cases are sound, on ${samples} seeds`,
    run: () => checkSamples(trial, generators, samples),
  };
  if (trial.course.drawnShare === 0) return [sound];
  const claim = "knowing every written case loses the drawn share of each part";
  return [sound, { claim, run: () => checkMemoriser(trial) }];
}

async function checkSamples(
  trial: Trial,
  generators: Generator[],
  samples: number,
): ReturnType<Check["run"]> {
  const cases = generators.flatMap((generator, index) => sample(trial, generator, index, samples));
  const problems: string[] = [];
  for (const [name, sources] of [
    ["the reference", trial.reference] as const,
    ...variantsOf(trial),
  ]) {
    const failed = (await trial.run(sources, cases)).find(({ verdict }) => verdict !== "passed");
    if (failed) problems.push(`${name} fails ${failures([failed])}\n${failed.case.source}`);
  }
  return { figure: `${generators.length} generators, ${cases.length} cases`, problems };
}

/** Throws at the first fault, with the text of the case. */
function sample(trial: Trial, generator: Generator, index: number, samples: number): Case[] {
  const { topic } = generator;
  if (!trial.suite.cases.some((item) => !item.drawn && topicOf(item) === topic)) {
    throw new InputError(`a generator names ${topic}, which is not a topic`);
  }
  return Array.from({ length: samples }, (_, seed) => {
    const generate = (): string | null =>
      generator.generate(seededRandom(`sample ${index} ${seed}`));
    let text: string | null = null;
    try {
      text = generate();
      if (text !== generate()) throw new Error("one seed gave two cases");
      if (text === null) return [];
      const found = generatedCase(trial.lab.id, generator, `${topic}/sample-${seed}`, text);
      return prepareCase(trial.course, trial.lab, found, false);
    } catch (error) {
      throw new InputError(`${topic}, seed ${seed}: ${messageOf(error)}\n${text ?? ""}`);
    }
  }).flat();
}

async function checkMemoriser(trial: Trial): ReturnType<Check["run"]> {
  const written = trial.suite.cases.filter(({ drawn }) => !drawn);
  const stakes = trial.stakes(await trial.runWrapped(memoriser(written), trial.hidden));
  const lost = stakes.filter((stake) => stake.lost);
  const problems = trial.suite.lab.parts.flatMap(({ id, points }) => {
    const loss = showPoints(pointsOf(lost.filter((stake) => stake.case.part === id)));
    const share = showPoints((points * trial.course.drawnShare) / 100);
    return loss === share
      ? []
      : `it loses ${loss} in ${id}, not ${share}: has the part a generator?`;
  });
  return {
    figure: `${showPoints(pointsOf(lost))} of ${showPoints(pointsOf(stakes))} points`,
    problems,
  };
}
