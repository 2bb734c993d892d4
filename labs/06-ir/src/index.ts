// Lab 6: from the typed tree to three-address code.
//
// Lowering is one walk over the tree that appends instructions to a list. An expression can be
// lowered in three ways, and its parent chooses: for its value (expressions.ts), for its place in
// memory (places.ts), or for where control goes next (conditions.ts).

import type { Attributes, typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { createUnit } from "./context.ts";
import { lowerFunction } from "./functions.ts";
import { lowerGlobal } from "./globals.ts";

export function lower(program: typed.Program, attributes: Attributes): tac.Program {
  const unit = createUnit(program, attributes);
  const variables = program.globals.map((variable) => lowerGlobal(unit, variable));
  const functions = program.functions.map((definition) => lowerFunction(unit, definition));
  return { globals: [...variables, ...unit.strings.values()], functions };
}
