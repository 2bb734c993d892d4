// Compares what a program did with what its case expects. Labs 6 and 7 are both judged so.

import { type ExpectedRun, type Judgement, PASSED, wrong } from "@dragonet/harness/lab";

export interface FinishedRun {
  output: Uint8Array;
  status: number;
}

const NEWLINE = 10;
const BYTES_SHOWN = 100;
const BYTES_BEFORE_DIFFERENCE = 60;
const ESCAPES = new Map([
  [9, "\\t"],
  [10, "\\n"],
  [34, '\\"'],
  [92, "\\\\"],
]);

export function compareRun({ output, status }: FinishedRun, expected: ExpectedRun): Judgement {
  const difference = compareOutput(output, new TextEncoder().encode(expected.output));
  if (difference !== null) return wrong(difference);
  if (status === expected.status) return PASSED;
  return wrong(`expected exit status ${expected.status}, but got ${status}`);
}

function compareOutput(actual: Uint8Array, expected: Uint8Array): string | null {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < Math.max(actual.length, expected.length); at++) {
    if (actual[at] !== expected[at]) {
      const from = Math.max(lineStart, at - BYTES_BEFORE_DIFFERENCE);
      const show = (bytes: Uint8Array): string =>
        (from > lineStart ? "..." : "") + showLine(bytes.subarray(from));
      return `line ${line} of the output: expected ${show(expected)}, but got ${show(actual)}`;
    }
    if (actual[at] === NEWLINE) {
      line += 1;
      lineStart = at + 1;
    }
  }
  return null;
}

/** The first line of the bytes, with its newline, as a C string literal would write it. */
function showLine(bytes: Uint8Array): string {
  if (bytes.length === 0) return "the end of the output";
  const length = bytes.indexOf(NEWLINE) + 1 || bytes.length;
  const text = Array.from(bytes.subarray(0, Math.min(length, BYTES_SHOWN)), showByte).join("");
  return `"${text}"${length > BYTES_SHOWN ? "..." : ""}`;
}

function showByte(byte: number): string {
  const printable = byte >= 32 && byte < 127;
  const plain = printable ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, "0")}`;
  return ESCAPES.get(byte) ?? plain;
}
