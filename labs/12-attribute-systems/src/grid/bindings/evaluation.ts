import { aspect } from "../../index.ts";
import { bind, lookUp } from "../tasks/env.ts";
import { evaluation } from "../tasks/evaluation.ts";
import { Let, Var } from "./syntax.ts";

export default aspect("bindings/evaluation", evaluation)
  .on(Var, ({ lhs, name }) => [
    lhs.value.from([name, lhs.env], (x, env) => lookUp(x, env) ?? Number.NaN),
  ])
  .on(Let, ({ lhs, name, init, body }) => [
    body.env.from([name, init.value, lhs.env], bind),
    lhs.value.is(body.value),
  ]);
