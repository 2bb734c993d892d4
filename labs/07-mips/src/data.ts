// The data segment: every global, with its initial contents.

import { alignUp, type Bytes, needsExtension, notImplemented, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Emitter, symbol } from "./emitter.ts";
import { type FloatingType, WORD, wordsOf } from "./machine.ts";

/** Where the assembler puts the first byte of `.data`. */
const DATA_START = 0x10010000;

export function emitGlobals(out: Emitter, globals: tac.Global[]): void {
  // TODO emitGlobals
  // For each global: `.align` (which takes a power of two), its symbol, and then its data, with
  // `.space` for the gaps and the rest of its size. The `basics` part needs only strings.
  // `emitBytes` and `emitAddress`, below, deal with the awkward kinds of datum.
  throw notImplemented("emitGlobals");
}

/** Returns how many bytes the number covers. */
export function emitFloatingNumber(out: Emitter, type: FloatingType, value: number): number {
  // TODO (extension floating)
  // `.double` cannot spell an infinity or a NaN, so emit the `wordsOf` the number. Call this from
  // `emitGlobals`.
  throw needsExtension("floating");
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
