// The ways in which a run can go wrong.

export type FaultKind =
  | "bad-address"
  | "unaligned"
  | "overflow"
  | "division-by-zero"
  | "stack-overflow"
  | "ran-off-end"
  | "bad-jump"
  | "bad-instruction"
  | "bad-syscall"
  | "bad-input"
  | "trap"
  | "step-limit"
  | "output-limit"
  | "convention";

export type ConventionRule =
  | "callee-saved"
  | "stack-pointer"
  | "return-address"
  | "stack-alignment"
  | "caller-saved"
  | "below-stack"
  | "argument-area";

/** Thrown to stop at the current instruction. `run` adds the place and returns it as a Fault. */
export class Stop {
  constructor(
    readonly fault: FaultKind,
    readonly message: string,
    readonly rule?: ConventionRule,
  ) {}
}
