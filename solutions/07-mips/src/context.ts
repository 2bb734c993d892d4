import type * as tac from "@dragonet/tac";
import type { Emitter, Labels } from "./emitter.ts";
import type { Frame } from "./frame.ts";
import type { Homes } from "./homes.ts";

/** What is known while one function's instructions are being translated. */
export interface Context {
  out: Emitter;
  labels: Labels;
  homes: Homes;
  /** Only for extension `floating`. `homes` has the `i32` temporaries. */
  floatingHomes: Homes;
  frame: Frame;
  /** The function is so long that a conditional branch might not reach its label. */
  farBranches: boolean;
}

/** One kind of instruction: `InstructionOf<"call">`. */
export type InstructionOf<Op extends tac.Instruction["op"]> = Extract<tac.Instruction, { op: Op }>;
