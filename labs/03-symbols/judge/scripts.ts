// A table is judged by its answers to the questions in a script.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";

export interface Answer {
  /** As the script has it, on this line. */
  question: string;
  line: number;
  answer: string;
}

export function judgeAnswers(actual: string[], expected: Answer[]): Judgement {
  for (const [index, { question, line, answer }] of expected.entries()) {
    if (actual[index] === answer) continue;
    const difference = `should give ${show(answer)}, but gives ${show(actual[index])}`;
    return wrong(`on line ${line}, "${question}" ${difference}`);
  }
  return PASSED;
}
