// The table of forms, each a way to write an instruction. A pattern has a letter for each operand:
//   r  register     n  number     x  register or number     l  label     a  address of any form
//   f  float register     g  float register, or one named by number     q  real number

import type { TextSegment } from "./segments.ts";
import type { Operand } from "./statement.ts";

export type Expand = (out: TextSegment, a: Operand, b: Operand, c: Operand, d: Operand) => void;

export interface Form {
  readonly pattern: string;
  readonly expand: Expand;
}

export const FORMS = new Map<string, Form[]>();

export function form(name: string, pattern: string, expand: Expand): void {
  FORMS.set(name, [...(FORMS.get(name) ?? []), { pattern, expand }]);
}
