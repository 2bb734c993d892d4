// Joins placed units into a Program, filling in the address of every label.

import { highHalf } from "../instructions.ts";
import { DATA_START, TEXT_START } from "../layout.ts";
import {
  type Chunk,
  type Dialect,
  END_OF_CODE,
  type Program,
  type ProgramLabel,
} from "../program.ts";
import { type Branch, type Code, relax } from "./relax.ts";
import type { Reference } from "./segments.ts";
import type { Placed, Target } from "./symbols.ts";

/** A reference whose label has been found, with its offset now counted in the whole program. */
export interface Fixup {
  readonly kind: Reference["kind"];
  readonly offset: number;
  readonly target: Target;
  readonly addend: number;
}

export interface Resolved {
  readonly placed: readonly Placed[];
  readonly textFixups: readonly Fixup[];
  readonly dataFixups: readonly Fixup[];
  readonly entry: number;
  readonly hasMain: boolean;
}

export function link(
  { placed, textFixups, dataFixups, entry, hasMain }: Resolved,
  dialect: Dialect,
  pinned: boolean,
): Program {
  const code = joinText(placed, textFixups);
  for (const fixup of textFixups) patch(code, fixup);
  const kernel = placed.findLast(({ unit }) => unit.handler !== undefined);
  return {
    text: code.words,
    entry: code.moved(entry),
    hasMain,
    handler: kernel && code.moved(kernel.textStart + (kernel.unit.handler ?? 0)),
    dialect,
    pinned,
    data: [...placed.flatMap(placedData), ...dataFixups.map((fixup) => addressChunk(code, fixup))],
    dataSize: placed.reduce(
      (end, { unit, dataStart }) => Math.max(end, dataStart + unit.dataSize),
      0,
    ),
    lines: code.lines,
    sources: placed.map(({ unit, textStart }) => ({
      source: unit.source,
      start: code.moved(textStart),
      origins: unit.expanded,
    })),
    labels: placed.flatMap((each) => placedLabels(code, each)),
  };
}

function joinText(placed: readonly Placed[], fixups: readonly Fixup[]): Code {
  const length = placed.reduce((sum, { unit }) => sum + unit.words.length + 1, 0);
  const words = new Int32Array(length);
  const lines = new Int32Array(length);
  for (const { unit, textStart } of placed) {
    words.set(unit.words, textStart);
    lines.set(unit.lines, textStart);
    words[textStart + unit.words.length] = END_OF_CODE;
    lines[textStart + unit.words.length] = unit.lines.at(-1) ?? 1;
  }
  const branches = fixups
    .filter(({ kind }) => kind === "branch")
    .map(
      ({ offset, target, addend }): Branch => ({
        from: offset,
        to: target.offset,
        further: addend / 4,
      }),
    );
  return relax(words, lines, branches);
}

function addressOf(code: Code, { target, addend }: Pick<Fixup, "target" | "addend">): number {
  const { segment, offset } = target;
  return (segment === "text" ? TEXT_START + 4 * code.moved(offset) : DATA_START + offset) + addend;
}

function patch(code: Code, fixup: Fixup): void {
  const address = addressOf(code, fixup);
  const index = code.moved(fixup.offset + 1) - 1;
  const lengthened = index !== code.moved(fixup.offset);
  const fill = (mask: number, bits: number): void => {
    code.words[index] = ((code.words[index] ?? 0) & ~mask) | (bits & mask);
  };
  const kind = lengthened ? "jump" : fixup.kind;
  switch (kind) {
    case "branch":
      fill(0xffff, (address - TEXT_START) / 4 - index - 1);
      break;
    case "jump":
      fill(0x03ff_ffff, address >>> 2);
      break;
    case "high":
      fill(0xffff, highHalf(address));
      break;
    case "low":
      fill(0xffff, address);
      break;
    case "word":
      fill(-1, address);
      break;
    default:
      kind satisfies never;
  }
}

function placedLabels(code: Code, { unit, textStart, dataStart }: Placed): ProgramLabel[] {
  return Array.from(unit.labels, ([name, { segment, offset }]) => {
    const target = { segment, offset: offset + (segment === "text" ? textStart : dataStart) };
    return { name, address: addressOf(code, { target, addend: 0 }) };
  });
}

function placedData({ unit, dataStart }: Placed): Chunk[] {
  return unit.data.map(({ offset, bytes }) => ({ offset: dataStart + offset, bytes }));
}

function addressChunk(code: Code, fixup: Fixup): Chunk {
  const address = addressOf(code, fixup);
  return {
    offset: fixup.offset,
    bytes: Uint8Array.of(address, address >> 8, address >> 16, address >> 24),
  };
}
