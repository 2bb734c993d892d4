// Some cases have a plain right answer, such as "no errors", and a stage that always gives it would
// pass them. So a part's hidden passes count only once they are seen to depend on the input.

import { createHash } from "node:crypto";
import type { Judgement } from "../lab/verdict.ts";
import { encode } from "../wire.ts";

const CONSTANT: Judgement = {
  verdict: "constant-answer",
  message: "this one answer was given to most of the part's cases, and no other answer passed",
};

/** Holds a part's results back until two passes differ, or the part ends. */
export class ConstantWatch<Result extends Judgement> {
  private held: Result[] = [];
  private readonly right = new Set<unknown>();
  private readonly given: { answer: unknown; passed: boolean }[] = [];

  /** `output` is as the part's schema read it, so what the judge ignores cannot disguise it. */
  see({ verdict }: Judgement, output: unknown): void {
    if (this.right.size > 1) return;
    const seen = { answer: identify(output), passed: verdict === "passed" };
    this.given.push(seen);
    if (seen.passed) this.right.add(seen.answer);
  }

  /** The results that are now settled. */
  add(result: Result): Result[] {
    this.held.push(result);
    return this.right.size > 1 ? this.held.splice(0) : [];
  }

  finish(): Result[] {
    const same = this.given.filter(({ answer }) => this.right.has(answer));
    const constant = 2 * same.length > this.given.length && same.some(({ passed }) => !passed);
    return this.held.map((result) =>
      constant && result.verdict === "passed"
        ? { ...result, ...CONSTANT, cost: undefined }
        : result,
    );
  }
}

/** A schema may turn a result into something that is not plain data, and so unlike any other. */
function identify(output: unknown): unknown {
  try {
    return createHash("sha256").update(encode(output)).digest("base64");
  } catch {
    return Symbol();
  }
}
