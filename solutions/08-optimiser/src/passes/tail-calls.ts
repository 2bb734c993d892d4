// #region hidden
// A function that ends by calling itself can jump back to its start instead. It must have no slots,
// since an argument might point into one.

import type * as tac from "@dragonet/tac";
import { at, type InstructionOf } from "../instructions.ts";
import { item, mapBodies, nameMaker } from "../procedures.ts";
import { landingsOf } from "./jumps.ts";

export function loopTailCalls(program: tac.Program): tac.Program {
  return mapBodies(program, (procedure) => {
    const { name, parameters, slots, body } = procedure;
    const landings = landingsOf(body);
    const isTailCall = (call: tac.Instruction, index: number): call is InstructionOf<"call"> => {
      if (call.op !== "call" || call.callee.kind !== "function" || call.callee.name !== name)
        return false;
      const next = item(body, index + 1);
      const after = next.op === "label" ? body[landings.get(next.label) ?? index] : next;
      return after?.op === "return" && after.value === (call.result?.name ?? null);
    };
    if (slots.length > 0 || !body.some(isTailCall)) return body;
    const fresh = nameMaker(procedure);
    const label = fresh("again");
    const looped = body.flatMap((call, index): tac.Instruction[] => {
      if (!isTailCall(call, index)) return [call];
      // Every argument is read before any parameter is written.
      const moves = parameters.map(({ type, name: result }, position) => {
        const [next, { value }] = [fresh(result), item(call.arguments, position)];
        const read: tac.Instruction = { op: "move", type, result: next, value };
        return { read, write: { ...read, result, value: next } };
      });
      const code = [...moves.map(({ read }) => read), ...moves.map(({ write }) => write)];
      return [...code, { op: "jump", label } as const].map((made) => at(call, made));
    });
    return [{ op: "label", label }, ...looped];
  });
}
// #endregion
