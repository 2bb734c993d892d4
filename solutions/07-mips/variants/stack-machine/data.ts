// Globals. Each is aligned to 8, and everything but an address is spelt out in bytes.

import type * as tac from "@dragonet/tac";
import { SIZES } from "@dragonet/tac";

export function dataOf({ name, size, data }: tac.Global): string[] {
  const lines = [".align 3", `c_${name}:`];
  let end = 0;
  const padTo = (offset: number): void => {
    if (offset > end) lines.push(`.space ${offset - end}`);
    end = offset;
  };
  for (const datum of data) {
    padTo(datum.offset);
    if (datum.kind === "address") {
      const sign = datum.addend < 0 ? "" : "+";
      lines.push(`.word c_${datum.global}${sign}${datum.addend}`);
      end += SIZES.i32;
      continue;
    }
    const bytes =
      datum.kind === "bytes"
        ? Array.from(datum.bytes, (byte) => byte.charCodeAt(0))
        : new Uint8Array(encode(datum.type, datum.value).buffer, 0, SIZES[datum.type]);
    for (const byte of bytes) lines.push(`.byte ${byte}`);
    end += bytes.length;
  }
  padTo(size);
  return lines;
}

/** Low word first. */
export function wordsOf(type: "f32" | "f64", value: number): number[] {
  const view = encode(type, value);
  return (type === "f32" ? [0] : [0, 4]).map((offset) => view.getInt32(offset, true));
}

function encode(type: tac.MemoryType, value: number): DataView {
  const view = new DataView(new ArrayBuffer(SIZES.f64));
  // A constant NaN is positive, whichever one the host has made.
  const number = Number.isNaN(value) ? Number.NaN : value;
  if (type === "f64") view.setFloat64(0, number, true);
  else if (type === "f32") view.setFloat32(0, number, true);
  else view.setInt32(0, number, true);
  return view;
}
