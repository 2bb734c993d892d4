import { aspect } from "../../index.ts";
import { bind, lookUp } from "../tasks/env.ts";
import { names } from "../tasks/names.ts";
import { Let, Var } from "./syntax.ts";

export default aspect("bindings/names", names)
  .on(Var, ({ lhs, name }) => [
    lhs.unbound.from([name, lhs.bound], (x, bound) => (lookUp(x, bound) ? [] : [x])),
  ])
  .on(Let, ({ lhs, name, body }) => [
    body.bound.from([name, lhs.bound], (x, bound) => bind<true>(x, true, bound)),
  ]);
