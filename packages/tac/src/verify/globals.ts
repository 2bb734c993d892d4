// The rules for a global and its data.

import type { Datum, Global } from "../ir.ts";
import { SIZES } from "../shape.ts";
import {
  checkConstant,
  checkCount,
  checkExtent,
  checkGlobalUse,
  type Names,
  quote,
  type Report,
} from "./rules.ts";

export function checkGlobal(global: Global, names: Names, report: Report): void {
  checkExtent(`global ${quote(global.name)}`, global, report);
  let end = 0;
  for (const datum of global.data) {
    const { offset } = datum;
    const { size, alignment } = extentOf(datum);
    const complain = (fault: string): void =>
      report("bad-data", `the ${size}-byte datum at offset ${offset} ${fault}`);
    checkCount("the offset of a datum", offset, report);
    if (offset < end) complain("starts before the one before it ends");
    end = offset + size;
    if (end > global.size) complain(`does not fit in ${global.size} bytes`);
    if (offset % alignment !== 0 || global.alignment < alignment) {
      complain(`is not aligned to ${alignment}`);
    }
    if (datum.kind === "number") {
      checkConstant(datum.type, datum.value, report);
    } else if (datum.kind === "address") {
      checkGlobalUse(datum.global, names, report);
      checkConstant("i32", datum.addend, report);
    } else if (/[\u0100-\uffff]/.test(datum.bytes)) {
      complain("has a character above 255");
    }
  }
}

function extentOf(datum: Datum): { size: number; alignment: number } {
  if (datum.kind === "bytes") return { size: datum.bytes.length, alignment: 1 };
  const size = SIZES[datum.kind === "number" ? datum.type : "i32"];
  return { size, alignment: size };
}
