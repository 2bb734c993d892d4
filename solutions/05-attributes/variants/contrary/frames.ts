// Frames in which nothing is shared. The latest variable comes lowest and the parameters highest,
// and each lies at the top of its own whole number of double words.

import {
  type Attributes,
  alignUp,
  type Frame,
  nodesUnder,
  type Records,
  sizeOf,
  type typed,
} from "@dragonet/language";

export function framesOf({ functions, records }: typed.Program): Attributes["frames"] {
  return Object.fromEntries(functions.map((each) => [each.symbol, frameOf(each, records)]));
}

function frameOf({ parameters, body }: typed.FunctionDefinition, records: Records): Frame {
  const locals = nodesUnder(body).flatMap((node): Pick<typed.Variable, "symbol" | "type">[] => {
    if (node.kind === "local") return [node.variable];
    return node.kind === "compound-literal" ? [node] : [];
  });
  const frame: Frame = { size: 0, offsets: {} };
  for (const { symbol, type } of [...parameters, ...locals].reverse()) {
    const size = sizeOf(type, records);
    frame.size += alignUp(size, 8);
    frame.offsets[symbol] = frame.size - size;
  }
  return frame;
}
