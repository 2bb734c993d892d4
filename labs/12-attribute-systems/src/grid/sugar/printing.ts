import { aspect, override } from "../../index.ts";
import { ATOM, bracketed, printing } from "../tasks/printing.ts";
import { Sq } from "./syntax.ts";

export default aspect("sugar/printing", printing).on(Sq, ({ lhs, e }) => [
  override(lhs.text.from([e.text, e.tightness], (text, t) => `square ${bracketed(text, t, ATOM)}`)),
]);
