// Keeps the order of evaluation from mattering. Within a full expression, a region may be written
// only if no unsequenced operand reads or writes it, and read only if none writes it.

/**
 * `memory` is all that a pointer or another function could reach, and `output` is written by
 * printing. Any other variable is a region of its own.
 */
export type Region = "memory" | "output" | symbol;

export class Effects {
  private readonly reads = new Set<Region>();
  private readonly writes = new Set<Region>();

  canRead(region: Region): boolean {
    return !this.writes.has(region);
  }

  canWrite(region: Region): boolean {
    return !this.writes.has(region) && !this.reads.has(region);
  }

  allows(other: Effects): boolean {
    return (
      [...other.reads].every((region) => this.canRead(region)) &&
      [...other.writes].every((region) => this.canWrite(region))
    );
  }

  read(region: Region): void {
    this.reads.add(region);
  }

  write(region: Region): void {
    this.writes.add(region);
  }

  add(other: Effects): Effects {
    for (const region of other.reads) this.read(region);
    for (const region of other.writes) this.write(region);
    return this;
  }

  copy(): Effects {
    return new Effects().add(this);
  }

  /** All that a function could do beside these effects. */
  remaining(): Effects {
    const result = new Effects();
    for (const region of ["memory", "output"] as const) {
      if (this.canRead(region)) result.read(region);
      if (this.canWrite(region)) result.write(region);
    }
    return result;
  }

  /** The part of a function's effects that its caller can see. */
  visible(): Effects {
    const result = new Effects();
    for (const region of ["memory", "output"] as const) {
      if (this.reads.has(region)) result.read(region);
      if (this.writes.has(region)) result.write(region);
    }
    return result;
  }
}
