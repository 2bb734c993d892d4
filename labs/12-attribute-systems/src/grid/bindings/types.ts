import { aspect } from "../../index.ts";
import { bind, lookUp } from "../tasks/env.ts";
import { types } from "../tasks/types.ts";
import { Let, Var } from "./syntax.ts";

export default aspect("bindings/types", types)
  .on(Var, ({ lhs, name }) => [
    lhs.type.from([name, lhs.context], (x, context) => lookUp(x, context) ?? "unknown"),
  ])
  .on(Let, ({ lhs, name, init, body }) => [
    body.context.from([name, init.type, lhs.context], bind),
    lhs.type.is(body.type),
  ]);
