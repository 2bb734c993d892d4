// Evaluation. Truth is 1 or 0, and an unbound name is not a number.

import { inherited, synthesized } from "../../index.ts";
import type { Env } from "./env.ts";

export const env = inherited<Env<number>>("env", { copy: true });
export const value = synthesized<number>("value");

export const evaluation = { Expr: { env, value } };
