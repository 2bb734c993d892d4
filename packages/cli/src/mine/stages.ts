// Makes a compiler out of the references that there are and the student's own stages.

import { InputError } from "@dragonet/harness/files";
import type { Kit } from "../kit.ts";
import { OPTIMISER_LAB, STAGE_LABS, type Stages } from "../pipeline.ts";
import { selectLabs, UsageError } from "../usage.ts";

export const COMPILER_LABS = [...Object.values(STAGE_LABS), OPTIMISER_LAB];

/** `list` is the value of `--mine`. */
export async function chooseStages(kit: Kit, list: string | undefined): Promise<Stages> {
  const references = await kit.stages();
  const mine = await ownLabs(kit, list);
  const others = { ...unreleased(references, mine), ...references };
  if (mine.length === 0) return others;
  const { openWorkspace } = await import("../workspace.ts");
  const { withOwnStages } = await import("./own-stages.ts");
  return withOwnStages(others, mine, await openWorkspace(kit));
}

export async function ownLabs(kit: Kit, list: string | undefined): Promise<string[]> {
  if (list === undefined) return [];
  const labs = await kit.labIds();
  if (list === "all") return labs.filter((id) => COMPILER_LABS.includes(id));
  const chosen = selectLabs(labs, list);
  const other = chosen.find((id) => !COMPILER_LABS.includes(id));
  if (other) throw new UsageError(`--mine: ${other} is not a stage of the compiler`);
  return chosen;
}

/** A stage is missed only when a compilation gets that far. */
export function unreleased(references: Partial<Stages>, mine: string[]): Stages {
  const wanted = Object.entries(STAGE_LABS)
    .filter(([stage, lab]) => mine.includes(lab) || !(stage in references))
    .map(([, lab]) => lab);
  const missing = (stage: keyof Stages) => (): never => {
    const lab = STAGE_LABS[stage];
    const numbers = wanted.map((id) => Number.parseInt(id, 10));
    const flag = `--mine ${numbers.length === Object.keys(STAGE_LABS).length ? "all" : numbers}`;
    const advice =
      mine.length > 0 ? `Once your own works, change to ${flag}` : `To use your own, add ${flag}`;
    throw new InputError(`this needs ${lab}, whose reference has not been released. ${advice}`);
  };
  return {
    tokenize: missing("tokenize"),
    parse: missing("parse"),
    resolve: missing("resolve"),
    check: missing("check"),
    attribute: missing("attribute"),
    lower: missing("lower"),
    generate: missing("generate"),
  };
}
