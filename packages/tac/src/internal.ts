// The verifier and the interpreter, without the C library. `@dragonet/runtime` is the promised way in.

export { type Host, type InterpretOptions, interpret, type Native } from "./interpret/index.ts";
export { type Signature, verify } from "./verify/index.ts";
