// Visits that the grammar controls itself.
//
// A plan makes each visit once, and to its end. To try a visit and take it back, repeat it or pause
// it, make it a value: a synthesized attribute that holds a generator function. Aspects, overrides
// and macros then apply to it as to any attribute.

import type { ag, ags } from "@dragonet/language";

export type Steps<T> = ags.Steps<T>;
export type Visit<Input, Output extends ag.Value> = ags.Visit<Input, Output>;

export type Step<T> = { kind: "progress"; progress: string } | { kind: "done"; value: T };

/** `yield* report("...")` lets whoever is stepping decide whether to go on. */
export function* report(progress: string): Steps<void> {
  yield { kind: "report", progress };
}

/** `yield* call(child(input))` is `yield* child(input)`, but on the stepper's stack, which is deep. */
export function* call<T>(steps: Steps<T>): Steps<T> {
  const result = new Result<T>();
  yield { kind: "call", steps: result.of(steps) };
  return result.get();
}

/** Carries a typed value past a stack of untyped frames. */
class Result<T> {
  private held: { value: T } | null = null;

  *of(steps: Steps<T>): Steps<void> {
    this.held = { value: yield* steps };
  }

  get(): T {
    if (this.held) return this.held.value;
    throw new Error("a visit was resumed before the one that it called had finished");
  }
}

export class Stepper<T> {
  private readonly result = new Result<T>();
  private readonly stack: Steps<void>[];

  constructor(steps: Steps<T>) {
    this.stack = [this.result.of(steps)];
  }

  /** Runs as far as the next report, or the end. */
  next(): Step<T> {
    // #region task next
    // Resume the top of the stack. Pop it when it is done, push what it calls, and stop at a
    // report. When the stack is empty, `result` has the value.
    for (let top = this.stack.at(-1); top; top = this.stack.at(-1)) {
      const { done, value: signal } = top.next();
      if (done) this.stack.pop();
      else if (signal.kind === "call") this.stack.push(signal.steps);
      else return { kind: "progress", progress: signal.progress };
    }
    return { kind: "done", value: this.result.get() };
    // #endregion
  }
}

/** Runs to the end, unless that takes more than `limit` reports. */
export function finish<T>(steps: Steps<T>, limit = Number.POSITIVE_INFINITY): T {
  const stepper = new Stepper(steps);
  for (let count = 0; ; count++) {
    const step = stepper.next();
    if (step.kind === "done") return step.value;
    if (count >= limit) throw new Error(`no result after ${limit} steps, at ${step.progress}`);
  }
}
