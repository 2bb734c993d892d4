// Frame layout. The first free offset is threaded through a function's statements, and each local
// takes its place from it. A block gives its space back when it ends, so sibling blocks share.

import {
  type Attributes,
  ag,
  alignmentOf,
  alignUp,
  type Diagnostic,
  FRAME_LIMIT,
  type Frame,
  notImplemented,
  type Records,
  sizeOf,
  type typed,
} from "@dragonet/language";
import { aspect, copy, evaluate, gathered, instances, threaded } from "./aspect.ts";
import { C, FUNCTION, STATEMENT } from "./productions.ts";
import type { ProgramTree } from "./tree.ts";

export interface LaidOut {
  frames: Attributes["frames"];
  diagnostics: Diagnostic[];
}

const FRAME_ALIGNMENT = 8;

/** Where a `local` node's variable starts. */
const offset = ag.local<number>("offset", [C.local.name]);
/** The bytes that a function's frame takes. */
const size = ag.synthesized<number>("size", [FUNCTION]);

export function frameAspect(records: Records): ag.Grammar {
  // TODO frameAspect
  // Define `offset` and `size`, with attributes of your own. Thread the first free offset through
  // the statements. If blocks give their space back, the frame's size is the highest end of any
  // variable, which is not the last free offset.
  throw notImplemented("frameAspect");
}

export function framesOf(tree: ProgramTree): LaidOut {
  const { records } = tree.program;
  const functions = C.function.nodesIn(tree);
  const locals = C.local.nodesIn(tree);
  const goals = [...instances(functions, size), ...instances(locals, offset)];
  const values = evaluate(frameAspect(records), tree, goals);

  const result: LaidOut = { frames: {}, diagnostics: [] };
  let next = 0;
  for (const node of functions) {
    const frame: Frame = { size: values.get(node, size), offsets: {} };
    let unshared = 0;
    // Nodes are numbered from the leaves up, so a function's locals come just before it.
    for (let local = locals[next]; local && local.index < node.index; local = locals[++next]) {
      frame.offsets[local.data.symbol] = values.get(local, offset);
      unshared += alignUp(sizeOf(local.data.type, records), FRAME_ALIGNMENT);
    }
    result.frames[node.data.symbol] = frame;
    // The limit ignores sharing, so that whether a program compiles does not depend on the layout.
    if (unshared > FRAME_LIMIT) result.diagnostics.push(tooLarge(node.data));
  }
  return result;
}

function tooLarge({ name, span }: typed.FunctionDefinition): Diagnostic {
  const message = `the variables of '${name}' need more than the limit of ${FRAME_LIMIT / 2 ** 20} MiB`;
  return { code: "frame-too-large", span, message };
}
