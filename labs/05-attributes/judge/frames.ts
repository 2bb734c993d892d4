// Judges frames by the contract's rules, so any valid layout passes.

import { type Judgement, PASSED, wrong } from "@dragonet/harness/lab";
import {
  type Attributes,
  FRAME_LIMIT,
  type Frame,
  type Span,
  type SymbolId,
} from "@dragonet/language";

export interface Slot {
  symbol: SymbolId;
  name: string;
  span: Span;
  size: number;
  alignment: number;
  /** The index of the latest variable that is still alive where this one is declared, or -1. */
  previous: number;
}

export interface FrameNeeds {
  symbol: SymbolId;
  name: string;
  span: Span;
  slots: Slot[];
}

export function judgeFrames(frames: Attributes["frames"], functions: FrameNeeds[]): Judgement {
  for (const { symbol, name, span, slots } of functions) {
    const frame = frames[symbol];
    if (!frame) return wrong(`${name} has no frame`, span);
    if (frame.size < 0 || frame.size > FRAME_LIMIT) {
      return wrong(`the frame of ${name} has ${frame.size} bytes, not 0 to ${FRAME_LIMIT}`, span);
    }
    for (const slot of slots) {
      const fault = slotFault(slot, slots, frame);
      if (fault) return wrong(`in ${name}, ${slot.name} ${fault}`, slot.span);
    }
  }
  return PASSED;
}

function slotFault(slot: Slot, slots: Slot[], { size, offsets }: Frame): string | null {
  const start = offsets[slot.symbol];
  if (start === undefined) return "has no offset";
  const end = start + slot.size;
  const takes = `takes bytes ${start} to ${end - 1}`;
  if (start < 0 || end > size) return `${takes}, but the frame has ${size} bytes`;
  if (start % slot.alignment !== 0)
    return `${takes}, but must start at a multiple of ${slot.alignment}`;
  for (let other = slots[slot.previous]; other; other = slots[other.previous]) {
    const otherStart = offsets[other.symbol] ?? 0;
    if (start < otherStart + other.size && otherStart < end) {
      return `${takes}, which overlaps ${other.name} of line ${other.span.line} at ${otherStart}`;
    }
  }
  return null;
}
