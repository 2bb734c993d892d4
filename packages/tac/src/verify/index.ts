// Checks that a program is well formed, in time linear in its size. It trusts nothing but the
// shape of the data, which is the schema's business. docs/tac.md lists the rules.

import type { Global, Procedure, Program } from "../ir.ts";
import { checkGlobal } from "./globals.ts";
import { checkProcedure } from "./procedures.ts";
import { checkName, type Names, type Problem, type Report, type Signature } from "./rules.ts";

export type { Signature } from "./rules.ts";

const MAX_PROBLEMS = 100;

/** `externals` are the functions that a program may call without defining them. */
export function verify(program: Program, externals: ReadonlyMap<string, Signature>): Problem[] {
  const problems: Problem[] = [];
  const reporter =
    (global: Global | null, procedure: Procedure | null): Report =>
    (code, message, instruction = null) => {
      if (problems.length === MAX_PROBLEMS) return;
      const line = procedure?.body[instruction ?? -1]?.line ?? null;
      const place = { global: global?.name ?? null, function: procedure?.name ?? null };
      problems.push({ code, message, ...place, instruction, line });
    };

  const defined = new Set<string>();
  for (const global of program.globals) {
    checkName("global", global.name, defined, reporter(global, null));
  }
  for (const procedure of program.functions) {
    checkName("function", procedure.name, defined, reporter(null, procedure));
  }

  // Of two definitions with one name only the last is checked, so that a name locates a problem.
  const globals = new Map(program.globals.map((global) => [global.name, global]));
  const functions = new Map(program.functions.map((procedure) => [procedure.name, procedure]));
  const signatures = new Map(externals);
  for (const name of globals.keys()) signatures.delete(name);
  for (const [name, procedure] of functions) signatures.set(name, signatureOf(procedure));
  const names: Names = { globals, signatures };

  for (const global of globals.values()) checkGlobal(global, names, reporter(global, null));
  for (const procedure of functions.values()) {
    checkProcedure(procedure, names, reporter(null, procedure));
  }
  return problems;
}

function signatureOf({ parameters, returns }: Procedure): Signature {
  return { parameters: parameters.map(({ type }) => type), returns, variadic: false };
}
