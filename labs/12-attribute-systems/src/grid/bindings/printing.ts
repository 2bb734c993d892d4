import { aspect } from "../../index.ts";
import { ATOM, printing } from "../tasks/printing.ts";
import { Let, Var } from "./syntax.ts";

export default aspect("bindings/printing", printing)
  .on(Var, ({ lhs, name }) => [lhs.text.is(name), lhs.tightness.constant(ATOM)])
  .on(Let, ({ lhs, name, init, body }) => [
    lhs.text.from([name, init.text, body.text], (x, a, b) => `let ${x} = ${a} in ${b}`),
    lhs.tightness.constant(0),
  ]);
