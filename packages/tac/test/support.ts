import fc from "fast-check";
import { expect } from "vitest";
import {
  ARITHMETIC_OPERATORS,
  COMPARISONS,
  MEMORY_TYPES,
  NUMBER_TYPES,
  VALUE_TYPES,
} from "../src/shape.ts";
import { parseProgram } from "../src/text/index.ts";

export function parsed(text) {
  const { program, errors } = parseProgram(text);
  expect(errors).toEqual([]);
  return program;
}

/** A `main` with the 16-byte slot `s`, whose instructions are separated by semicolons. */
export function mainOf(body) {
  const lines = body.replaceAll(";", "\n");
  return `function main(): i32 frame 16 {\nslot $s size 16 align 8 at 0\n${lines}\n}\n`;
}

const record = (fields) => fc.record(fields, { noNullPrototype: true });
const list = (item, maxLength) => fc.array(item, { maxLength, size: "max" });
const oneOf = (values) => fc.constantFrom(...values);

/** Programs of the right shape, well formed or not, built from the given names and numbers. */
export function programs({ name, constant, offset, count, type = oneOf(VALUE_TYPES) }) {
  const is = fc.constant;
  const operand = fc.oneof(name, constant);
  const extent = { size: count, alignment: oneOf([1, 2, 4, 8]) };
  const temporary = record({ type, name });
  const memoryType = oneOf(MEMORY_TYPES);
  const address = fc.oneof(
    record({ kind: oneOf(["slot", "global"]), name, offset }),
    record({ kind: is("pointer"), pointer: operand, offset }),
  );
  const operands = { type, left: operand, right: operand };
  const operator = oneOf([...ARITHMETIC_OPERATORS, ...COMPARISONS]);
  const format = oneOf(NUMBER_TYPES);
  const bare = fc.oneof(
    record({ op: is("move"), type, result: name, value: operand }),
    record({
      op: is("unary"),
      type,
      operator: oneOf(["neg", "not"]),
      result: name,
      value: operand,
    }),
    record({ op: is("binary"), operator, result: name, ...operands }),
    record({ op: is("convert"), from: format, to: format, result: name, value: operand }),
    record({ op: is("address"), result: name, address }),
    record({ op: is("load"), type: memoryType, result: name, address }),
    record({ op: is("store"), type: memoryType, address, value: operand }),
    record({ op: is("copy"), to: address, from: address, ...extent }),
    record({ op: is("clear"), address, ...extent }),
    record({ op: oneOf(["label", "jump"]), label: name }),
    record({ op: is("branch"), comparison: oneOf(COMPARISONS), label: name, ...operands }),
    record({
      op: is("call"),
      result: fc.option(temporary),
      callee: fc.oneof(
        record({ kind: is("function"), name }),
        record({ kind: is("pointer"), pointer: operand }),
      ),
      arguments: list(record({ type, value: operand }), 2),
    }),
    record({ op: is("return"), value: fc.option(operand) }),
  );
  const instruction = fc
    .tuple(bare, fc.nat(3))
    .map(([fields, line]) => (line === 0 ? fields : { ...fields, line }));
  const datum = fc.oneof(
    record({ offset: count, kind: is("number"), type: memoryType, value: constant }),
    record({
      offset: count,
      kind: is("bytes"),
      bytes: fc.uint8Array().map((bytes) => String.fromCharCode(...bytes)),
    }),
    record({ offset: count, kind: is("address"), global: name, addend: offset }),
  );
  const procedure = record({
    name,
    parameters: list(temporary, 2),
    returns: fc.option(type),
    frameSize: count,
    slots: list(record({ name, offset: count, ...extent }), 2),
    body: list(instruction, 30),
  });
  return record({
    globals: list(record({ name, data: list(datum, 3), ...extent }), 2),
    functions: list(procedure, 3),
  });
}

/** Every name is legal, but many look like keywords or numbers. */
export const awkwardPrograms = programs({
  name: fc.oneof(
    fc.stringMatching(/^[\w.]{1,4}$/),
    oneOf("u u8 i32 f64 i7 inf nan call neg if goto line slot global function size".split(" ")),
    oneOf("from to void none convert copy clear return 1 1e5 0x1 . __proto__".split(" ")),
  ),
  constant: fc.oneof(fc.integer(), fc.double(), oneOf([-0, 1 / 0, -1 / 0, Number.NaN, 1e21, 1e-7])),
  offset: fc.oneof(fc.constant(0), fc.integer()),
  count: fc.nat(),
});
