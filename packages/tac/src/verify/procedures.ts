// The rules for a function. One pass collects what it defines, and a second checks every use.

import type { Address, Argument, Instruction, Procedure, Temporary, ValueType } from "../ir.ts";
import { addressesOf, operandsOf, resultOf } from "../shape.ts";
import {
  checkConstant,
  checkCount,
  checkExtent,
  checkGlobalUse,
  checkName,
  checkSpelling,
  type Names,
  quote,
  type Report,
} from "./rules.ts";

// biome-ignore format: one row for each family
const FLOATING_OPERATORS: ReadonlySet<string> = new Set([
  "neg", "add", "sub", "mul", "div",
  "eq", "ne", "lt", "le", "gt", "ge",
]);

interface Scope extends Names {
  returns: ValueType | null;
  slots: Set<string>;
  /** The index of each label. */
  labels: Map<string, number>;
  /** The type that each temporary is first given. */
  temporaries: Map<Temporary, ValueType>;
}

export function checkProcedure(procedure: Procedure, names: Names, report: Report): void {
  const scope: Scope = {
    ...names,
    returns: procedure.returns,
    slots: checkSlots(procedure, report),
    labels: new Map(),
    temporaries: new Map(),
  };
  const parameters = new Set<string>();
  for (const { name, type } of procedure.parameters) {
    checkName("parameter", name, parameters, report);
    scope.temporaries.set(name, type);
  }
  for (const pass of [define, checkInstruction]) {
    procedure.body.forEach((instruction, index) => {
      pass(instruction, scope, (code, message) => report(code, message, index), index);
    });
  }
  if (runsOffEnd(procedure.body, scope.labels)) {
    const last = procedure.body.length > 0 ? procedure.body.length - 1 : null;
    report("runs-off-end", "control can run off the end of the function, with no return", last);
  }
}

function checkSlots({ frameSize, slots }: Procedure, report: Report): Set<string> {
  const names = new Set<string>();
  checkCount("the size of the frame", frameSize, report);
  for (const slot of slots) {
    const what = `slot ${quote(slot.name)}`;
    checkName("slot", slot.name, names, report);
    checkExtent(what, slot, report);
    checkCount(`the offset of ${what}`, slot.offset, report);
    if (slot.offset + slot.size > frameSize) {
      report("bad-slot", `${what} ends at ${slot.offset + slot.size}, in a frame of ${frameSize}`);
    }
    if (slot.offset % slot.alignment !== 0) {
      report("bad-slot", `${what} is at ${slot.offset}, which is not aligned to ${slot.alignment}`);
    }
  }
  return names;
}

function define(instruction: Instruction, scope: Scope, report: Report, index: number): void {
  if (instruction.op === "label") {
    const { label } = instruction;
    checkSpelling("label", label, report);
    if (scope.labels.has(label)) report("duplicate-name", `label ${quote(label)} is defined twice`);
    scope.labels.set(label, index);
  }
  const result = resultOf(instruction);
  if (result === null) return;
  if (scope.temporaries.has(result.name)) {
    checkOperand({ type: result.type, value: result.name }, scope, report);
  } else {
    checkSpelling("temporary", result.name, report);
    scope.temporaries.set(result.name, result.type);
  }
}

function checkInstruction(instruction: Instruction, scope: Scope, report: Report): void {
  const { op, line } = instruction;
  if (line !== undefined) checkCount("the line", line, report);
  for (const operand of operandsOf(instruction, scope.returns))
    checkOperand(operand, scope, report);
  for (const address of addressesOf(instruction)) checkAddress(address, scope, report);
  if (op === "unary" || op === "binary")
    checkOperator(instruction.operator, instruction.type, report);
  if (op === "branch") checkOperator(instruction.comparison, instruction.type, report);
  if (op === "copy" || op === "clear") checkExtent(`the ${op}`, instruction, report);
  if (op === "call") checkCall(instruction, scope, report);
  if ((op === "jump" || op === "branch") && !scope.labels.has(instruction.label)) {
    report("unknown-label", `there is no label ${quote(instruction.label)}`);
  }
  if (op === "return" && (instruction.value === null) !== (scope.returns === null)) {
    const fault = scope.returns === null ? "has a value" : "has no value";
    report(
      "bad-return",
      `this return ${fault}, and the function returns ${scope.returns ?? "nothing"}`,
    );
  }
}

function checkOperand({ type, value }: Argument, scope: Scope, report: Report): void {
  if (typeof value === "number") {
    checkConstant(type, value, report);
    return;
  }
  const actual = scope.temporaries.get(value);
  if (actual === undefined) {
    report("unassigned-temporary", `temporary ${quote(value)} is never assigned`);
  } else if (actual !== type) {
    report("type-mismatch", `temporary ${quote(value)} is an ${actual}, but is used as an ${type}`);
  }
}

function checkAddress(address: Address, scope: Scope, report: Report): void {
  checkConstant("i32", address.offset, report);
  if (address.kind === "pointer") {
    checkOperand({ type: "i32", value: address.pointer }, scope, report);
  } else if (address.kind === "global") {
    checkGlobalUse(address.name, scope, report);
  } else if (!scope.slots.has(address.name)) {
    report("unknown-slot", `there is no slot ${quote(address.name)}`);
  }
}

function checkOperator(operator: string, type: ValueType, report: Report): void {
  if (type !== "i32" && !FLOATING_OPERATORS.has(operator)) {
    report("bad-operator", `'${operator}' does not apply to an ${type}`);
  }
}

function checkCall(call: Instruction & { op: "call" }, scope: Scope, report: Report): void {
  if (call.callee.kind === "pointer") return;
  const name = quote(call.callee.name);
  const signature = scope.signatures.get(call.callee.name);
  if (signature === undefined) {
    report("unknown-function", `there is no function ${name}`);
    return;
  }
  const { parameters, returns, variadic } = signature;
  const given = call.arguments.length;
  if (variadic ? given < parameters.length : given !== parameters.length) {
    const wanted = `${variadic ? "at least " : ""}${parameters.length}`;
    const noun = parameters.length === 1 ? "argument" : "arguments";
    report("bad-call", `${name} takes ${wanted} ${noun}, but is given ${given}`);
  }
  call.arguments.forEach(({ type }, index) => {
    const wanted = parameters[index] ?? type;
    if (type !== wanted) {
      report("bad-call", `argument ${index + 1} of ${name} must be an ${wanted}, not an ${type}`);
    }
  });
  if (call.result !== null && call.result.type !== returns) {
    report("bad-call", `${name} returns ${returns ?? "nothing"}, not ${call.result.type}`);
  }
}

/** Whether any path reaches the end, taking every branch to go both ways. */
function runsOffEnd(body: Instruction[], labels: Map<string, number>): boolean {
  const reached = new Uint8Array(body.length);
  const pending = [0];
  for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
    const instruction = body[index];
    if (instruction === undefined) return true;
    if (reached[index]) continue;
    reached[index] = 1;
    const { op } = instruction;
    const target = op === "jump" || op === "branch" ? labels.get(instruction.label) : undefined;
    if (target !== undefined) pending.push(target);
    if (op !== "jump" && op !== "return") pending.push(index + 1);
  }
  return false;
}
