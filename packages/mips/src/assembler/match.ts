// Picks the form of an instruction that fits its operands, or explains why none does.

import type { Dialect } from "../program.ts";
import { AT, registerNumber } from "../registers.ts";
import type { Builder } from "./builder.ts";
import { Problem, quote } from "./diagnostics.ts";
import { FORMS, type Form } from "./form-table.ts";
import { formsOf } from "./forms.ts";
import type { Operand, Statement } from "./statement.ts";
import { suggestion, unknownRegister } from "./suggest.ts";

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

const ONLY_IN = new Map<string, Dialect>([
  ["subi", "mars"],
  ["subiu", "mars"],
  ["mulu", "mars"],
  ["li.s", "spim"],
  ["li.d", "spim"],
]);

export function assembleInstruction(builder: Builder, statement: Statement): void {
  const { name, operands, column } = statement;
  const { segment, text } = builder;
  const forms = formsOf(name) ?? formsInUpperCase(builder, statement);
  const dialect = ONLY_IN.get(name);
  if (dialect !== undefined) builder.only(dialect, name, column);
  if (segment !== "text") {
    throw new Problem("wrong-segment", column, `${name} is an instruction: put .text before it`);
  }
  if (!builder.mayUseAt && operands.some(isAt)) builder.hintsAtMars = true;
  if (!builder.kernel) builder.firstInstruction ??= text.words.length;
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

function isAt({ kind, register }: Operand): boolean {
  return register === AT && kind !== "float-register";
}

function formsInUpperCase(
  builder: Builder,
  { name, operands, column }: Statement,
): readonly Form[] {
  const forms = formsOf(name.toLowerCase());
  if (forms !== undefined) {
    builder.only("mars", "a mnemonic in upper case", column);
    return forms;
  }
  const next = operands[0]?.label ?? "";
  const fitting = [...FORMS].filter(([, all]) =>
    all.some(({ pattern }) => matches(pattern, operands)),
  );
  let hint = suggestion(name, [...builder.macros, ...fitting.map(([mnemonic]) => mnemonic)]);
  if (
    next.startsWith(".") ||
    formsOf(next) !== undefined ||
    (hint === "" && operands.length === 0)
  ) {
    hint = "; if it is a label, put a colon after it";
  }
  hint ||= suggestion(name, FORMS.keys());
  throw new Problem("unknown-instruction", column, `unknown instruction ${quote(name)}${hint}`);
}

function mismatch({ name, operands, column }: Statement, forms: readonly Form[]): Problem {
  const sameLength = forms.filter(({ pattern }) => pattern.length === operands.length);
  const culprit = operands.find((operand, index) =>
    sameLength.every(({ pattern }) => !accepts(pattern.charAt(index), operand)),
  );
  const label = culprit?.label ?? "";
  if (
    sameLength.length > 0 &&
    (label.startsWith("$") || registerNumber(`$${label}`) !== undefined)
  ) {
    return unknownRegister(label, culprit?.column ?? column);
  }
  const usages = forms.map(({ pattern }) =>
    pattern === ""
      ? "no operands"
      : `(${[...pattern].map((letter) => DESCRIPTIONS.get(letter)).join(", ")})`,
  );
  const at = sameLength.length > 0 && culprit !== undefined ? culprit.column : column;
  return new Problem("bad-operands", at, `${name} takes ${usages.join(" or ")}`);
}
