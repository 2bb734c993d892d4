// Directives: choosing a segment, exporting labels and laying out data.

import { DATA_START, hex, LIMITS, TEXT_START } from "../layout.ts";
import type { Builder } from "./builder.ts";
import { Problem, quote } from "./diagnostics.ts";
import { integerIn, type Operand, type Statement } from "./statement.ts";

type Directive = (builder: Builder, statement: Statement) => void;

/** These speak to debuggers and to other assemblers, and mean nothing here. */
const IGNORED = [".set", ".ent", ".end", ".frame", ".mask", ".fmask", ".file", ".loc"];

const DIRECTIVES = new Map<string, Directive>([
  [".text", enter("text")],
  [".data", enter("data")],
  [".rdata", enter("data")],
  [".sdata", enter("data")],
  [".globl", exportLabels],
  [".global", exportLabels],
  [".word", words],
  [".half", integers(2)],
  [".byte", integers(1)],
  [".float", reals(Float32Array)],
  [".double", reals(Float64Array)],
  [".ascii", strings(0)],
  [".asciiz", strings(1)],
  [".space", space],
  [".align", align],
  [".comm", common],
  [".lcomm", common],
  ...IGNORED.map((name): [string, Directive] => [name, () => {}]),
]);

export function assembleDirective(builder: Builder, statement: Statement): void {
  const { name, column } = statement;
  const directive = DIRECTIVES.get(name);
  if (directive === undefined) {
    throw new Problem("unknown-directive", column, `unknown directive ${quote(name)}`);
  }
  directive(builder, statement);
  builder.data.settleLabels();
}

function enter(segment: Builder["segment"]): Directive {
  return (builder, statement) => {
    builder.segment = segment;
    builder.data.autoAlign = true;
    if (statement.operands.length === 0) return;
    // Some programs spell out the address that the segment has anyway.
    const { value, column } = only(statement, "no operand");
    const here =
      segment === "text"
        ? TEXT_START + 4 * builder.text.words.length
        : DATA_START + builder.data.size;
    if (value !== here) {
      throw new Problem("bad-operands", column, `the ${segment} cannot be moved from ${hex(here)}`);
    }
  };
}

function exportLabels(builder: Builder, statement: Statement): void {
  for (const operand of list(statement, "labels")) builder.globals.add(labelName(operand));
}

function integers(width: number): Directive {
  return (builder, statement) => {
    requireData(builder, statement);
    const { data } = builder;
    if (data.autoAlign) data.align(width);
    for (const operand of list(statement, "values")) {
      const value = dataValue(operand, width);
      const count = repeatCount(operand);
      data.checkRoom(count * width, operand.column);
      data.refer(operand, statement.line);
      if (value === 0) data.skip(count * width);
      else for (let copy = 0; copy < count; copy++) data.put(value, width);
    }
  };
}

function reals(Type: Float32ArrayConstructor | Float64ArrayConstructor): Directive {
  return (builder, statement) => {
    requireData(builder, statement);
    const { data } = builder;
    if (data.autoAlign) data.align(Type.BYTES_PER_ELEMENT);
    for (const operand of list(statement, "numbers")) {
      const { kind, value, column } = operand;
      if (kind !== "real" && kind !== "integer")
        throw new Problem("bad-operands", column, "expected a number");
      const parts = new Int32Array(Type.of(value).buffer);
      data.checkRoom(repeatCount(operand) * parts.byteLength, column);
      for (let copy = operand.repeat; copy > 0; copy--) for (const part of parts) data.put(part, 4);
    }
  };
}

/** A jump table may sit among the instructions. */
function words(builder: Builder, statement: Statement): void {
  if (builder.segment === "text") textWords(builder, statement);
  else integers(4)(builder, statement);
}

function textWords({ text }: Builder, statement: Statement): void {
  for (const operand of list(statement, "values")) {
    const value = dataValue(operand, 4);
    text.refer("word", operand);
    for (let copy = repeatCount(operand); copy > 0; copy--) text.emit(value);
  }
}

function dataValue(operand: Operand, width: number): number {
  if (width === 4 && operand.kind === "label") return operand.value;
  return integerIn(operand, -(2 ** (8 * width - 1)), 2 ** (8 * width) - 1);
}

function repeatCount({ repeat, label, column }: Operand): number {
  if (repeat === 1 || (repeat >= 0 && label === undefined)) return repeat;
  throw new Problem("bad-operands", column, "expected a number, then how many times to repeat it");
}

function strings(terminators: number): Directive {
  return (builder, statement) => {
    requireData(builder, statement);
    for (const { kind, bytes, column } of list(statement, "strings")) {
      if (kind !== "string") throw new Problem("bad-operands", column, "expected a quoted string");
      builder.data.checkRoom(bytes.length + terminators, column);
      for (const byte of bytes) builder.data.put(byte, 1);
      builder.data.skip(terminators);
    }
  };
}

function space(builder: Builder, statement: Statement): void {
  requireData(builder, statement);
  reserve(builder, only(statement, "a number of bytes"));
}

function reserve({ data }: Builder, size: Operand): void {
  data.checkRoom(Math.max(size.value, 0), size.column);
  data.skip(integerIn(size, 0, LIMITS.dataBytes));
}

function align({ segment, data }: Builder, statement: Statement): void {
  const power = integerIn(only(statement, "a power of two, such as 2 for a word"), 0, 16);
  if (segment === "text") return;
  if (power === 0) data.autoAlign = false;
  data.align(2 ** power);
}

/** `.comm name, size` reserves zeroed data from either segment. */
function common(builder: Builder, statement: Statement): void {
  const [label, size, extra] = statement.operands;
  if (label === undefined || size === undefined || extra !== undefined) {
    throw expected(statement, "a label and a number of bytes");
  }
  builder.define(labelName(label), statement.line, label.column, "data");
  builder.data.align(8);
  reserve(builder, size);
}

function requireData({ segment }: Builder, { name, column }: Statement): void {
  if (segment === "data") return;
  throw new Problem("wrong-segment", column, `${name} belongs in the data: put .data before it`);
}

function labelName({ kind, label, value, column }: Operand): string {
  if (kind === "label" && label !== undefined && value === 0) return label;
  throw new Problem("bad-operands", column, "expected a label");
}

function only(statement: Statement, what: string): Operand {
  const [operand, extra] = statement.operands;
  if (operand?.repeat !== 1 || extra !== undefined) throw expected(statement, what);
  return operand;
}

function list(statement: Statement, what: string): readonly Operand[] {
  if (statement.operands.length === 0) throw expected(statement, `one or more ${what}`);
  return statement.operands;
}

function expected({ name, column }: Statement, what: string): Problem {
  return new Problem("bad-operands", column, `${name} takes ${what}`);
}
