// What the assembler reports. Codes are stable; the wording is not.

export type DiagnosticCode =
  | "syntax"
  | "bad-literal"
  | "unknown-register"
  | "unknown-instruction"
  | "unknown-directive"
  | "bad-operands"
  | "out-of-range"
  | "at-conflict"
  | "wrong-segment"
  | "wrong-dialect"
  | "bad-macro"
  | "bad-include"
  | "duplicate-label"
  | "undefined-label"
  | "ambiguous-label"
  | "bad-target"
  | "no-code"
  | "too-large"
  | "too-many-errors";

export interface Diagnostic {
  readonly file: string;
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  readonly code: DiagnosticCode;
  readonly message: string;
}

/** Thrown to abandon one statement. It is not an Error because it needs no stack trace. */
export class Problem {
  constructor(
    readonly code: DiagnosticCode,
    readonly column: number,
    readonly message: string,
  ) {}
}

export function quote(text: string): string {
  return `'${text.length > 60 ? `${text.slice(0, 60)}...` : text}'`;
}
