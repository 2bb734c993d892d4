// Faults, call traces and counts as text.

import type { Fault } from "@dragonet/mips";
import {
  type Frame,
  hex,
  type Location,
  type RegisterValue,
  type Statistics,
} from "@dragonet/mips/internal";
import { paint, printable, STDERR } from "../terminal.ts";

export const placeOf = ({ file, line }: Location): string => `${file}:${line}`;

export function faultHeading(
  place: string,
  { fault, message }: { fault: string; message: string },
): string {
  return `${printable(place)}: ${paint("red", "fault:", STDERR)} ${printable(message)} [${fault}]`;
}

/** A fault inside the C library is shown at the program's call. */
export function faultReport(fault: Fault): string {
  const { location, registers, trace } = fault;
  const original = trace.find((frame) => frame.original !== undefined)?.original;
  const details = [`    ${(original ?? location).text}`];
  if (original !== undefined) details.push(`  instruction: ${location.text.replace(/\s+/g, " ")}`);
  if (location.macro !== undefined)
    details.push(`  in the macro, at ${placeOf(location.macro)}: ${location.macro.text}`);
  if (registers.length > 0) details.push(`  registers: ${registers.map(registerText).join(", ")}`);
  details.push("  calls:", ...traceLines(trace).map((line) => `    ${line}`));
  return `${faultHeading(placeOf(original ?? location), fault)}\n${printable(details.join("\n"))}`;
}

export function wordText(value: number): string {
  return `${hex(value)} (${value})`;
}

function registerText({ name, value }: RegisterValue): string {
  return `${name} = ${wordText(value)}`;
}

export function traceLines(frames: readonly Frame[]): string[] {
  const compiled = frames.some(({ original }) => original !== undefined);
  // Under compiled code, the outermost frame is the stub that calls main.
  const shown = compiled && frames.at(-1)?.original === undefined ? frames.slice(0, -1) : frames;
  return shown.flatMap((frame, index) => {
    const skipped = frame.depth - (shown[index - 1]?.depth ?? -1) - 1;
    const line = `#${frame.depth} ${frame.function} at ${placeOf(frame.original ?? frame.location)}`;
    return skipped > 0 ? [`... ${skipped} more`, line] : [line];
  });
}

export function statisticsLines({ classes, functions }: Statistics, total: number): string[] {
  const names = [...classes, ...functions].reduce(
    (width, { name }) => Math.max(width, name.length),
    0,
  );
  const row = (name: string, steps: number): string => {
    const share = `${((100 * steps) / total).toFixed(1)}%`;
    return `  ${printable(name).padEnd(Math.min(names, 40))} ${String(steps).padStart(String(total).length + 1)} ${share.padStart(7)}`;
  };
  return [
    "by class:",
    ...classes.filter(({ steps }) => steps > 0).map(({ name, steps }) => row(name, steps)),
    "by function:",
    ...functions.map(
      ({ name, steps, calls }) =>
        row(name, steps) + (calls > 0 ? `  ${calls} ${calls === 1 ? "call" : "calls"}` : ""),
    ),
  ];
}
