import type { LabRecord } from "@dragonet/harness/results";
import { required } from "@dragonet/language";
import type { Engine } from "../engine/engine.ts";
import type { Attempt } from "./ledger.ts";
import type { Output } from "./output.ts";
import { scoreLab } from "./score.ts";

/** Runs an attempt's stored code, and stores the verdicts. */
export async function gradeAttempt(
  attempt: Attempt,
  engine: Engine,
  output: Output,
): Promise<Attempt> {
  if (!attempt.code) return attempt;
  const suite = required(
    engine.suites.find(({ id }) => id === attempt.lab),
    attempt.lab,
  );
  const { results, ...findings } = await engine.run(suite, output.fetchCode(attempt.code));
  const lab: LabRecord = { ...scoreLab(suite, results), ...findings };
  return { ...attempt, verdicts: output.store({ format: 1, lab }) };
}
