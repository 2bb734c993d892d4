// The data segment: every global, with its initial contents.

import { alignUp, type Bytes, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Emitter, symbol } from "./emitter.ts";
import { type FloatingType, WORD, wordsOf } from "./machine.ts";

/** Where the assembler puts the first byte of `.data`. */
const DATA_START = 0x10010000;

export function emitGlobals(out: Emitter, globals: tac.Global[]): void {
  // #region task emitGlobals
  // For each global: `.align` (which takes a power of two), its symbol, and then its data, with
  // `.space` for the gaps and the rest of its size. The `basics` part needs only strings.
  // `emitBytes` and `emitAddress`, below, deal with the awkward kinds of datum.
  const addresses = predictAddresses(globals);
  for (const { name, size, alignment, data } of globals) {
    if (alignment > 1) out.emit(".align", Math.log2(alignment));
    out.label(symbol(name));
    let filled = 0;
    for (const datum of data) {
      if (datum.offset > filled) out.emit(".space", datum.offset - filled);
      filled = datum.offset + emitDatum(out, datum, addresses);
    }
    if (size > filled) out.emit(".space", size - filled);
  }
  // #endregion
}

// #region hidden
/** Returns how many bytes the datum covers. */
function emitDatum(out: Emitter, datum: tac.Datum, addresses: Map<string, number>): number {
  switch (datum.kind) {
    case "number":
      return emitNumber(out, datum.type, datum.value);
    case "bytes":
      emitBytes(out, datum.bytes);
      return datum.bytes.length;
    case "address":
      emitAddress(out, datum.global, datum.addend, addresses);
      return WORD;
  }
}

function emitNumber(out: Emitter, type: tac.MemoryType, value: number): number {
  switch (type) {
    case "i8":
    case "u8":
      out.emit(".byte", value & 0xff);
      return 1;
    case "i16":
    case "u16":
      out.emit(".half", value & 0xffff);
      return 2;
    case "i32":
      out.emit(".word", value | 0);
      return WORD;
    case "f32":
    case "f64":
      return emitFloatingNumber(out, type, value);
  }
}
// #endregion

/** Returns how many bytes the number covers. */
export function emitFloatingNumber(out: Emitter, type: FloatingType, value: number): number {
  // #region extension floating
  // `.double` cannot spell an infinity or a NaN, so emit the `wordsOf` the number. Call this from
  // `emitGlobals`.
  const words = wordsOf(type, value);
  out.emit(".word", ...words);
  return words.length * WORD;
  // #endregion
}

/**
 * Emits a word that holds the address of `global`, plus `addend`. spim cannot read `.word c_a+8`,
 * so such a sum is written as a number. `addresses` comes from `predictAddresses`.
 */
export function emitAddress(
  out: Emitter,
  global: string,
  addend: number,
  addresses: Map<string, number>,
): void {
  if (addend === 0) {
    out.emit(".word", symbol(global));
  } else {
    out.comment(`${symbol(global)} + ${addend}`);
    out.emit(".word", (required(addresses.get(global), `global ${global}`) + addend) | 0);
  }
}

/** Where each global will be, if they are emitted in order with no more padding than they need. */
export function predictAddresses(globals: tac.Global[]): Map<string, number> {
  const addresses = new Map<string, number>();
  let next = DATA_START;
  for (const { name, size, alignment } of globals) {
    const address = alignUp(next, alignment);
    addresses.set(name, address);
    next = address + size;
  }
  return addresses;
}

/** Assemblers disagree about escapes, so only plain text goes in quotes and the rest as numbers. */
export function emitBytes(out: Emitter, bytes: Bytes): void {
  const runs = /(?<text>[ !#-[\]-~\n]{1,64})|[^ !#-[\]-~\n]{1,16}/g;
  for (const { 0: run, groups } of bytes.matchAll(runs)) {
    if (groups?.text) out.emit(".ascii", `"${run.replaceAll("\n", "\\n")}"`);
    else out.emit(".byte", ...Array.from(run, (byte) => byte.charCodeAt(0)));
  }
}
