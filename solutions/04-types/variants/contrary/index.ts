// A correct solution that takes the other side of every choice that the handout leaves open. C's
// rules leave none, so the checker is the reference's, and its result is then written another way.

import type { ast, Checked, Diagnostic, Resolution } from "@dragonet/language";
import { check as reference } from "../../src/index.ts";
import { respell } from "./respell.ts";

export { equivalenceClasses } from "./refinement.ts";

export function check(syntax: ast.Program, resolution: Resolution): Checked {
  const { program, diagnostics } = reference(syntax, resolution);
  if (diagnostics.length === 0) return { program: respell(program), diagnostics };
  const nothing = { records: {}, globals: [], functions: [] };
  return { program: nothing, diagnostics: diagnostics.map(reworded).reverse() };
}

function reworded({ code, span }: Diagnostic): Diagnostic {
  return { code, span: { ...span, column: 1 }, message: code.replaceAll("-", " ") };
}
