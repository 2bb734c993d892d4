// A `vm` context with the guest and a lab in it, and no object of the host's.

import vm from "node:vm";
import type * as Guest from "./guest.ts";
import type { CountedProgram } from "./protocol.ts";

export interface Setup {
  guest: vm.Script;
  program: vm.Script;
}

export interface Realm {
  name: string;
  context: vm.Context;
  guest: typeof Guest;
  program: CountedProgram;
}

export function createRealm(name: string, { guest, program }: Setup): Realm {
  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY, {
    codeGeneration: { strings: false, wasm: false },
    // Promise callbacks then run within the call's time limit.
    microtaskMode: "afterEvaluate",
  });
  return {
    name,
    context,
    guest: guest.runInContext(context),
    program: program.runInContext(context),
  };
}
