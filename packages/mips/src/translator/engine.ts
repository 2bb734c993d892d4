// Divides a run between the interpreter and translated code.
//
// Only a page that has run many steps is translated, so a short run never pays for compiling. One
// with a fair share of the work goes first: code spread evenly over hundreds of pages takes seconds
// to compile and then overflows the processor's caches, so it must have run for about that long.

import type { Checker } from "../convention/checker.ts";
import { execute } from "../emulator/execute.ts";
import type { Machine } from "../emulator/machine.ts";
import { PAGE } from "./pages.ts";
import { Translator } from "./translator.ts";

const HOT_STEPS = 500_000;
const FAIR_SHARE = 1 / 64;
const HOT_STEPS_WITHOUT_SHARE = 4_000_000;
/** Translated code that runs fewer steps than this has barely repaid the cost of entering it. */
const WORTHWHILE = 16;
const LONGEST_STRETCH = 4096;

export class Engine {
  private translator: Translator | undefined = undefined;
  private readonly translated = new Set<number>();
  /** The count of interpreted steps at which to look for hot pages again. */
  private nextReview: number;
  /** How long to interpret beyond the end of a block. It grows while translated code is no use. */
  private stretch = 0;

  /** With `translateAfter`, every page is translated at that step, hot or not. */
  constructor(
    private readonly machine: Machine,
    private readonly checker: Checker | undefined,
    private readonly translateAfter: number | undefined,
  ) {
    this.nextReview = translateAfter ?? 2 * HOT_STEPS;
  }

  /** As `execute`, but it may run fewer. */
  execute(budget: number): void {
    const { machine, translator } = this;
    const untilReview = this.nextReview - (machine.steps - machine.translatedSteps);
    if (untilReview <= 0) this.review();
    else if (translator === undefined) execute(machine, Math.min(budget, untilReview) | 0);
    else this.alternate(translator, machine.steps + budget);
  }

  private alternate(translator: Translator, end: number): void {
    const { machine } = this;
    while (machine.steps < end && machine.status === undefined) {
      const useful = translator.run(end - machine.steps) >= WORTHWHILE;
      this.stretch = useful ? 0 : Math.min(2 * this.stretch + 1, LONGEST_STRETCH);
      if (this.stretch > WORTHWHILE)
        execute(machine, Math.min(this.stretch, end - machine.steps) | 0);
      if (machine.status !== undefined) return;
      execute(machine, Math.min(translator.rest[machine.pc] ?? 1, end - machine.steps) | 0);
    }
  }

  private review(): void {
    const { machine, translateAfter } = this;
    const steps = this.untranslatedSteps();
    const share = FAIR_SHARE * steps.reduce((sum, each) => sum + each, 0);
    const enough = Math.min(Math.max(HOT_STEPS, share), HOT_STEPS_WITHOUT_SHARE);
    const hot = [...steps.keys()].filter(
      (page) => translateAfter !== undefined || (steps[page] ?? 0) >= enough,
    );
    const interval = HOT_STEPS + 100 * machine.program.text.length;
    this.nextReview =
      translateAfter === undefined ? this.nextReview + interval : Number.POSITIVE_INFINITY;
    if (hot.length === 0) return;
    this.translator ??= Translator.attempt(machine, this.checker);
    if (!this.translator?.translate(hot)) this.nextReview = Number.POSITIVE_INFINITY;
    for (const page of hot) this.translated.add(page);
  }

  /** For each page, the steps that it has run, or 0 if it is translated. */
  private untranslatedSteps(): Float64Array {
    const counts = this.machine.profile.counts();
    const steps = new Float64Array(Math.ceil(counts.length / PAGE));
    counts.forEach((count, index) => {
      const page = Math.floor(index / PAGE);
      steps[page] = (steps[page] ?? 0) + count;
    });
    for (const page of this.translated) steps[page] = 0;
    return steps;
  }
}
