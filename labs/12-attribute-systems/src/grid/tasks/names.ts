// Names: the variables that are used where nothing binds them. Copy and use rules do all the work
// for a production that neither binds nor uses a name, so most levels need no file for this task.

import { inherited, synthesized } from "../../index.ts";
import type { Env } from "./env.ts";

export const bound = inherited<Env<true>>("bound", { copy: true });
export const unbound = synthesized<string[]>("unbound", {
  use: { combine: (left, right) => left.concat(right), unit: [] },
});

export const names = { Expr: { bound, unbound } };
