// #region hidden
// Inlining: a call to a small function, or the only call to a function, becomes a copy of its body.
//
// Callees are finished before their callers. A function with slots is never inlined, so that no
// frame of a recursive function grows by an array.

import type * as tac from "@dragonet/tac";
import { at, type InstructionOf, mapReads, resultOf, withResult } from "../instructions.ts";
import { item, nameMaker } from "../procedures.ts";

/** In instructions. */
const SMALL = 40;
const CALLED_ONCE = 200;
const LARGEST_CALLER = 1000;

export function inlineCalls(program: tac.Program): tac.Program {
  const written = new Map(program.functions.map((procedure) => [procedure.name, procedure]));
  const calls = new Map<string, number>();
  for (const name of program.functions.flatMap(calleesOf))
    calls.set(name, (calls.get(name) ?? 0) + 1);

  const finished = new Map<string, tac.Procedure>();
  const inlinable = new Map<string, tac.Procedure>();
  for (const old of calleesFirst(written)) {
    const procedure = inlineInto(old, inlinable);
    const { name, slots, body } = procedure;
    finished.set(name, procedure);
    const worthIt = body.length <= (calls.get(name) === 1 ? CALLED_ONCE : SMALL);
    const recursive = calleesOf(procedure).includes(name);
    if (worthIt && slots.length === 0 && !recursive) inlinable.set(name, procedure);
  }
  const functions = program.functions.map((old) => finished.get(old.name) ?? old);
  // A function that has been inlined everywhere is no longer needed.
  const mentioned = mentionedNames({ ...program, functions });
  const isNeeded = ({ name }: tac.Procedure): boolean =>
    name === "main" || mentioned.has(name) || !calls.has(name) || !written.has("main");
  return { ...program, functions: functions.filter(isNeeded) };
}

function calleesOf({ body }: tac.Procedure): string[] {
  return body.flatMap((call) =>
    call.op === "call" && call.callee.kind === "function" ? call.callee.name : [],
  );
}

function mentionedNames({ functions, globals }: tac.Program): Set<string> {
  const names = new Set(functions.flatMap(calleesOf));
  for (const instruction of functions.flatMap(({ body }) => body)) {
    if ("address" in instruction && instruction.address.kind === "global") {
      names.add(instruction.address.name);
    }
  }
  for (const datum of globals.flatMap(({ data }) => data)) {
    if (datum.kind === "address") names.add(datum.global);
  }
  return names;
}

function calleesFirst(functions: Map<string, tac.Procedure>): tac.Procedure[] {
  const order: tac.Procedure[] = [];
  const seen = new Set<string>();
  const visit = (name: string): void => {
    const procedure = functions.get(name);
    if (!procedure || seen.has(name)) return;
    seen.add(name);
    calleesOf(procedure).forEach(visit);
    order.push(procedure);
  };
  for (const name of functions.keys()) visit(name);
  return order;
}

function inlineInto(caller: tac.Procedure, inlinable: Map<string, tac.Procedure>): tac.Procedure {
  const fresh = nameMaker(caller);
  let size = caller.body.length;
  const body = caller.body.flatMap((call) => {
    if (call.op !== "call" || call.callee.kind !== "function") return call;
    const callee = inlinable.get(call.callee.name);
    if (!callee || size + callee.body.length > LARGEST_CALLER) return call;
    size += callee.body.length;
    return expand(call, callee, fresh);
  });
  return { ...caller, body };
}

function expand(
  call: InstructionOf<"call">,
  callee: tac.Procedure,
  fresh: (stem: string) => string,
): tac.Instruction[] {
  const names = new Map<string, string>();
  const rename = (old: string): string => {
    const name = names.get(old) ?? fresh(old);
    names.set(old, name);
    return name;
  };
  const end = fresh("returned");
  const move = ({ type, name }: tac.TypedTemporary, value: tac.Operand): tac.Instruction =>
    at(call, { op: "move", type, result: name, value });
  const entry = callee.parameters.map(({ type, name }, index) =>
    move({ type, name: rename(name) }, item(call.arguments, index).value),
  );
  const body = callee.body.flatMap((old): tac.Instruction[] => {
    const instruction = { ...mapReads(old, rename) };
    if ("label" in instruction) return [{ ...instruction, label: rename(instruction.label) }];
    if (instruction.op === "return") {
      const { value } = instruction;
      const leave: tac.Instruction = { op: "jump", label: end };
      return call.result && value !== null ? [move(call.result, value), leave] : [leave];
    }
    const result = resultOf(instruction);
    return [result === null ? instruction : withResult(instruction, rename(result))];
  });
  return [...entry, ...body, { op: "label", label: end }];
}
// #endregion
