// How many times each instruction has run.

/** A 32-bit count cannot overflow in this many steps. */
const SAFE_STEPS = 2 ** 30;

export class Profile {
  /**
   * For each instruction, how many more times it has lately run than the one before it. That changes
   * only at a jump, so exact counts cost straight-line code nothing.
   */
  flow: Int32Array;
  private totals: Float64Array | undefined = undefined;
  private settledAt = 0;

  constructor(private readonly textLength: number) {
    this.flow = new Int32Array(textLength + 1);
  }

  /** The count for each instruction. */
  counts(): Float64Array {
    const { flow, textLength } = this;
    const totals = this.totals ?? new Float64Array(textLength);
    for (let index = 0, count = 0; index < textLength; index++) {
      count += flow[index] ?? 0;
      totals[index] = (totals[index] ?? 0) + count;
    }
    flow.fill(0);
    this.totals = totals;
    return totals;
  }

  /** Called between the slices of a run. */
  preventOverflow(steps: number): void {
    if (steps - this.settledAt < SAFE_STEPS) return;
    this.counts();
    this.settledAt = steps;
  }
}
