// Finds and changes the names of globals and functions in three-address code.

import type * as tac from "@dragonet/tac";

type Rename = (name: string) => string;

/** A copy in which every definition and every mention has its new name. */
export function renameProgram({ globals, functions }: tac.Program, rename: Rename): tac.Program {
  return {
    globals: globals.map((global) => ({
      ...global,
      name: rename(global.name),
      data: global.data.map((datum) =>
        datum.kind === "address" ? { ...datum, global: rename(datum.global) } : datum,
      ),
    })),
    functions: functions.map((procedure) => ({
      ...procedure,
      name: rename(procedure.name),
      body: procedure.body.map((instruction) => renameInstruction(instruction, rename)),
    })),
  };
}

/** The names that a program mentions but does not define. */
export function undefinedNames(program: tac.Program): Set<string> {
  const names = new Set<string>();
  renameProgram(program, (name) => {
    names.add(name);
    return name;
  });
  for (const { name } of [...program.globals, ...program.functions]) names.delete(name);
  return names;
}

function renameInstruction(instruction: tac.Instruction, rename: Rename): tac.Instruction {
  const place = (address: tac.Address): tac.Address =>
    address.kind === "global" ? { ...address, name: rename(address.name) } : address;
  if ("address" in instruction) return { ...instruction, address: place(instruction.address) };
  if (instruction.op === "copy") {
    return { ...instruction, to: place(instruction.to), from: place(instruction.from) };
  }
  if (instruction.op === "call" && instruction.callee.kind === "function") {
    return { ...instruction, callee: { kind: "function", name: rename(instruction.callee.name) } };
  }
  return instruction;
}
