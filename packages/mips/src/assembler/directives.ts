// Directives: choosing a segment, exporting labels and laying out data.

import { DATA_START, GLOBAL_START, HANDLER_ADDRESS, hex, LIMITS, TEXT_START } from "../layout.ts";
import { END_OF_CODE } from "../program.ts";
import type { Builder } from "./builder.ts";
import { Problem, quote } from "./diagnostics.ts";
import { integerIn, type Operand, type Statement } from "./statement.ts";
import { suggestion } from "./suggest.ts";

type Directive = (builder: Builder, statement: Statement) => void;

/** These speak to debuggers and to other assemblers, and mean nothing here. */
const IGNORED = `.ent .end .frame .mask .fmask .file .loc .option .alias .noalias .asm0 .bgnb .endb
  .livereg .verstamp .vreg`.split(/\s+/);

/** GNU's notes for its linker, which MARS passes over and SPIM refuses. */
const LINKER_NOTES = new Set(
  ".section .previous .type .size .ident .nan .module .abicalls .cpload .cprestore".split(" "),
);

export function isLinkerNote(name: string): boolean {
  return LINKER_NOTES.has(name);
}

/** In MARS, these lists go on over the following lines. */
export const LIST_DIRECTIVES = new Set([
  ".word",
  ".half",
  ".byte",
  ".float",
  ".double",
  ".ascii",
  ".asciiz",
]);
const PREPROCESSOR_DIRECTIVES = [".eqv", ".macro", ".end_macro", ".include"];

const DIRECTIVES = new Map<string, Directive>([
  [".text", userText],
  [".ktext", kernelText],
  [".data", userData],
  [".rdata", userData],
  [".sdata", userData],
  [".kdata", (builder) => enter(builder, "data")],
  [".set", set],
  [".extern", extern],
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
  const lower = name.toLowerCase();
  const directive = DIRECTIVES.get(lower);
  if (isLinkerNote(name) && builder.pinned !== "spim") return;
  if (PREPROCESSOR_DIRECTIVES.includes(lower)) {
    builder.only("mars", lower, column);
    throw new Problem("bad-macro", column, `${lower} is out of place here`);
  }
  if (directive === undefined) {
    const hint = suggestion(name, [...DIRECTIVES.keys(), ...PREPROCESSOR_DIRECTIVES]);
    throw new Problem("unknown-directive", column, `unknown directive ${quote(name)}${hint}`);
  }
  if (lower !== name) builder.only("mars", "a directive in upper case", column);
  if (LIST_DIRECTIVES.has(lower) && statement.operands.length === 0) {
    builder.only("mars", `${lower} with nothing after it`, column);
  }
  directive(builder, statement);
  builder.data.settleLabels();
}

function enter(builder: Builder, segment: Builder["segment"]): void {
  builder.segment = segment;
  builder.data.autoAlign = true;
}

/** The kernel's code lies among the user's, with a mark between them that neither runs past. */
function enterText(builder: Builder, kernel: boolean): void {
  const { text } = builder;
  if (kernel !== builder.kernel && text.words.length > 0) {
    text.line = text.lines.at(-1) ?? 1;
    text.emit(END_OF_CODE);
  }
  builder.kernel = kernel;
  enter(builder, "text");
}

function userText(builder: Builder, statement: Statement): void {
  enterText(builder, false);
  const address = segmentAddress(statement, TEXT_START, TEXT_START + 4 * LIMITS.instructions);
  // Code cannot be overwritten, so an address that has been passed just means "next".
  while (TEXT_START + 4 * builder.text.words.length < (address ?? 0)) builder.text.emit(0);
}

function kernelText(builder: Builder, statement: Statement): void {
  enterText(builder, true);
  const address = statement.operands.length > 0 ? only(statement, "an address").value : undefined;
  if (address === HANDLER_ADDRESS) builder.handler = builder.text.words.length;
}

function userData(builder: Builder, statement: Statement): void {
  enter(builder, "data");
  const address = segmentAddress(statement, GLOBAL_START, DATA_START + LIMITS.dataBytes);
  if (address !== undefined) builder.data.moveTo(address - DATA_START);
}

function segmentAddress(statement: Statement, low: number, high: number): number | undefined {
  if (statement.operands.length === 0) return undefined;
  const { kind, value, column } = only(statement, "an address, or nothing");
  if (kind === "integer" && value >= low && value < high) return value;
  const message = `${statement.name} takes an address from ${hex(low)} to ${hex(high - 1)}, or nothing`;
  throw new Problem("out-of-range", column, message);
}

function set(builder: Builder, { operands }: Statement): void {
  if (operands[0]?.label === "noat") builder.mayUseAt = true;
}

function extern(builder: Builder, statement: Statement): void {
  const [label, size, extra] = statement.operands;
  if (label === undefined || extra !== undefined)
    throw expected(statement, "a label and a number of bytes");
  if (size !== undefined)
    builder.externs.set(labelName(label), integerIn(size, 0, LIMITS.dataBytes));
}

function exportLabels(builder: Builder, statement: Statement): void {
  if (statement.operands.length === 0) throw expected(statement, "one or more labels");
  if (statement.name === ".global") builder.hintsAtMars = true;
  for (const operand of statement.operands) builder.globals.add(labelName(operand));
}

function integers(width: number): Directive {
  return (builder, statement) => {
    requireData(builder, statement);
    const { data } = builder;
    if (data.autoAlign) data.align(width);
    for (const operand of statement.operands) {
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
    for (const operand of statement.operands) {
      const { kind, value, column } = operand;
      if (kind !== "real" && kind !== "integer")
        throw new Problem("bad-operands", column, "expected a number");
      if (kind === "integer" || operand.repeat !== 1) builder.hintsAtMars = true;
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

function textWords(builder: Builder, statement: Statement): void {
  const { text } = builder;
  if (!builder.kernel) builder.firstInstruction ??= text.words.length;
  for (const operand of statement.operands) {
    const value = dataValue(operand, 4);
    text.refer("word", operand);
    for (let copy = repeatCount(operand); copy > 0; copy--) text.emit(value);
  }
}

function dataValue(operand: Operand, width: number): number {
  if (width === 4 && operand.kind === "label") return operand.value;
  // Both simulators keep the low bytes of a number that is too wide.
  return integerIn(operand, -(2 ** 31), 2 ** 31 - 1);
}

function repeatCount({ repeat, label, column }: Operand): number {
  if (repeat === 1 || (repeat >= 0 && label === undefined)) return repeat;
  throw new Problem("bad-operands", column, "expected a number, then how many times to repeat it");
}

function strings(terminators: number): Directive {
  return (builder, statement) => {
    requireData(builder, statement);
    for (const operand of statement.operands) {
      const { kind, bytes, column } = operand;
      if (kind !== "string") throw new Problem("bad-operands", column, "expected a quoted string");
      const copies = bytes.length + terminators === 0 ? 0 : repeatCount(operand);
      builder.data.checkRoom(copies * (bytes.length + terminators), column);
      for (let copy = 0; copy < copies; copy++) {
        for (const byte of bytes) builder.data.put(byte, 1);
        builder.data.skip(terminators);
      }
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
  builder.only("spim", statement.name, statement.column);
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

function expected({ name, column }: Statement, what: string): Problem {
  return new Problem("bad-operands", column, `${name} takes ${what}`);
}
