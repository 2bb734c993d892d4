// Assembly is run as in lab 7, with the convention checker watching, and its steps are counted.

import { type Judgement, PASSED, wrong } from "@dragonet/harness/lab";
import {
  type ExpectedExecution,
  execute,
  judgeExecution,
  refuseLong,
} from "../../07-mips/judge.ts";

export interface ExpectedCode extends ExpectedExecution {
  /** What goes in front of the submission's text. */
  heading: string;
  /** The most steps that still pass. */
  atMost: number;
}

export function judgeCode(assembly: string, expected: ExpectedCode): Judgement {
  const refusal = refuseLong(assembly);
  if (refusal) return refusal;
  const execution = execute(expected.heading + assembly, expected);
  const behaviour = judgeExecution(execution, expected);
  if (behaviour.verdict !== "passed" || execution.outcome.kind !== "exit") return behaviour;
  const { steps } = execution.outcome;
  if (steps <= expected.atMost) return { ...PASSED, cost: steps };
  return wrong(
    `the code is right, but it runs ${steps} instructions, and ${expected.atMost} is the limit`,
  );
}
