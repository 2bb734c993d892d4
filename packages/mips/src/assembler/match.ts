// Picks the form of an instruction that fits its operands, or explains why none does.

import type { Builder } from "./builder.ts";
import { Problem, quote } from "./diagnostics.ts";
import type { Form } from "./form-table.ts";
import { formsOf } from "./forms.ts";
import type { Operand, Statement } from "./statement.ts";

/** Stands for the operands after the last, which a matching form never looks at. */
const ABSENT: Operand = {
  kind: "integer",
  register: 0,
  value: 0,
  label: undefined,
  bytes: [],
  repeat: 1,
  column: 1,
};

const DESCRIPTIONS = new Map([
  ["r", "register"],
  ["n", "number"],
  ["x", "register or number"],
  ["l", "label"],
  ["a", "address"],
  ["f", "$f register"],
  ["g", "$f register"],
  ["q", "number"],
]);

export function assembleInstruction({ segment, text }: Builder, statement: Statement): void {
  const { name, operands, column } = statement;
  const forms = formsOf(name);
  if (forms === undefined) throw unknownInstruction(statement);
  if (segment !== "text") {
    throw new Problem("wrong-segment", column, `${name} is an instruction: put .text before it`);
  }
  const form = forms.find(({ pattern }) => matches(pattern, operands));
  if (form === undefined) throw mismatch(statement, forms);
  form.expand(
    text,
    operands[0] ?? ABSENT,
    operands[1] ?? ABSENT,
    operands[2] ?? ABSENT,
    operands[3] ?? ABSENT,
  );
}

function matches(pattern: string, operands: readonly Operand[]): boolean {
  if (pattern.length !== operands.length) return false;
  return operands.every((operand, index) => accepts(pattern.charAt(index), operand));
}

function accepts(letter: string, { kind, repeat }: Operand): boolean {
  if (repeat !== 1) return false;
  switch (kind) {
    case "register":
      return letter === "r" || letter === "x" || letter === "g";
    case "float-register":
      return letter === "f" || letter === "g";
    case "real":
      return letter === "q";
    case "integer":
      return letter === "n" || letter === "x" || letter === "a" || letter === "q";
    case "label":
      return letter === "l" || letter === "a";
    case "indexed":
      return letter === "a";
    case "string":
      return false;
  }
}

function unknownInstruction({ name, operands, column }: Statement): Problem {
  let hint = "";
  if (formsOf(name.toLowerCase()) !== undefined) hint = "; write it in lower case";
  else if (operands.length === 0) hint = "; if it is a label, put a colon after it";
  return new Problem("unknown-instruction", column, `unknown instruction ${quote(name)}${hint}`);
}

function mismatch({ name, operands, column }: Statement, forms: readonly Form[]): Problem {
  const sameLength = forms.filter(({ pattern }) => pattern.length === operands.length);
  const culprit = operands.find((operand, index) =>
    sameLength.every(({ pattern }) => !accepts(pattern.charAt(index), operand)),
  );
  if (sameLength.length > 0 && culprit?.label?.startsWith("$")) {
    return new Problem(
      "unknown-register",
      culprit.column,
      `unknown register ${quote(culprit.label)}`,
    );
  }
  const usages = forms.map(({ pattern }) =>
    pattern === ""
      ? "no operands"
      : `(${[...pattern].map((letter) => DESCRIPTIONS.get(letter)).join(", ")})`,
  );
  const at = sameLength.length > 0 && culprit !== undefined ? culprit.column : column;
  return new Problem("bad-operands", at, `${name} takes ${usages.join(" or ")}`);
}
