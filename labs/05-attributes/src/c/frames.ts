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
  needsExtension,
  notImplemented,
  type Records,
  type SymbolId,
  sizeOf,
  type Type,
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
  // One in a static initialiser is in no function, and is refused as not constant.
  const start = tree.initializers.at(-1)?.entries.at(-1)?.node.index ?? -1;
  const literalNodes = C.literal.nodesIn(tree).filter(({ index }) => index > start);
  const [localsOf, literalsOf] = [takerOf(locals), takerOf(literalNodes)];
  const labelsOf = takerOf(C.label.nodesIn(tree));
  for (const node of functions) {
    const variables = localsOf(node);
    const literals = literalsOf(node).map(({ data }) => data);
    const frame: Frame = { size: values.get(node, size), offsets: {} };
    for (const local of variables) frame.offsets[local.data.symbol] = values.get(local, offset);
    const objects = variables.map(({ data }) => data);
    if (labelsOf(node).length > 0) unshare(frame, objects, records);
    if (literals.length > 0) placeLiterals(frame, literals, records);
    result.frames[node.data.symbol] = frame;
    // The limit ignores sharing, so that whether a program compiles does not depend on the layout.
    const sizes = [...objects, ...literals].map(({ type }) => roomFor(type, records));
    const unshared = sizes.reduce((sum, each) => sum + each, 0);
    if (unshared > FRAME_LIMIT) result.diagnostics.push(tooLarge(node.data));
  }
  return result;
}

/** Nodes are numbered from the leaves up, so each function in turn takes those just before it. */
function takerOf<Data>(nodes: ag.Node<Data>[]): (owner: ag.Node) => ag.Node<Data>[] {
  let next = 0;
  return (owner) => {
    const from = next;
    while ((nodes[next]?.index ?? Infinity) < owner.index) next++;
    return nodes.slice(from, next);
  };
}

interface FrameObject {
  symbol: SymbolId;
  type: Type;
}

function unshare(frame: Frame, variables: FrameObject[], records: Records): void {
  // TODO (extension goto)
  // A jump back can enter an inner block while a later variable of the outer one holds a value. So
  // in a function with a label, start the frame again and `append` each variable.
  throw needsExtension("goto");
}

function placeLiterals(frame: Frame, literals: FrameObject[], records: Records): void {
  // TODO (extension c99)
  // A compound literal lives as long as the block around it. Space of its own is always safe.
  throw needsExtension("c99");
}

function append(frame: Frame, { symbol, type }: FrameObject, records: Records): void {
  frame.offsets[symbol] = frame.size;
  frame.size += roomFor(type, records);
}

function roomFor(type: Type, records: Records): number {
  return alignUp(sizeOf(type, records), FRAME_ALIGNMENT);
}

function tooLarge({ name, span }: typed.FunctionDefinition): Diagnostic {
  const message = `the variables of '${name}' need more than the limit of ${FRAME_LIMIT / 2 ** 20} MiB`;
  return { code: "frame-too-large", span, message };
}
