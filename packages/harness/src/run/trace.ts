// Stack traces and logs, at the lines that the student wrote.
//
// A trace is stored with a result, so it must read the same on every machine. It therefore shows
// lines of the submission and nothing that the engine chose: no function names and no columns.

import { SourceMap } from "node:module";
import { posix } from "node:path";
import { cut, LIMITS } from "./limits.ts";
import type { Reply } from "./protocol.ts";
import type { Sources } from "./sources.ts";

/** Both count from 0, as in a source map. */
export interface Position {
  line: number;
  column: number;
}

export interface Place {
  /** Relative to the lab's `src/`. */
  file: string;
  line: number;
  text: string;
}

/** Finds `LINE:COLUMN` of the script in the submission. Null if it is in other code. */
export type Locate = (frame: string) => Place | null;

const FRAMES_SHOWN = 8;
const TEXT_SHOWN = 90;

/** Nothing is decoded until a failure asks. `prefix` marks the submission's files in the map. */
export function createLocator(
  sources: Sources,
  map: string,
  prefix: string,
  uncounted: (position: Position) => Position | null,
): Locate {
  let decoded: SourceMap | undefined;
  const locate: Locate = (frame) => {
    const [line = 0, column = 0] = frame.split(":").map(Number);
    const position = uncounted({ line: line - 1, column: column - 1 });
    if (!position) return null;
    decoded ??= new SourceMap(JSON.parse(map));
    const entry = decoded.findEntry(position.line, position.column);
    if (!("originalSource" in entry) || entry.generatedLine !== position.line) return null;
    if (!entry.originalSource.startsWith(prefix)) return null;
    const file = decodeURIComponent(entry.originalSource.slice(prefix.length));
    const text = sources.get(file)?.split(/\r\n|[\r\n\u2028\u2029]/)[entry.originalLine] ?? "";
    return { file, line: entry.originalLine + 1, text: cut(text.trim(), TEXT_SHOWN) };
  };
  const known = new Map<string, Place | null>();
  return (frame) => {
    if (!known.has(frame)) known.set(frame, locate(frame));
    return known.get(frame) ?? null;
  };
}

/** A failure's message with its stack trace, and its logs with the lines that wrote them. */
export type Explain = (message: string, reply: Reply) => { message: string; logs: string };

export function explainer(locate: Locate, lab: string): Explain {
  return (message, reply) => ({
    message: message + formatTrace(reply, locate, lab),
    logs: cut(placeLogs(reply, locate), LIMITS.logCharacters),
  });
}

/** Innermost first. Empty if the reply has no stack. */
function formatTrace({ stack, text }: Reply, locate: Locate, lab: string): string {
  const frames = stack.split(" ").flatMap((frame) => locate(frame) ?? []);
  const lines = frames.map(
    (place) => `\n  at ${posix.join("labs", lab, "src", place.file)}:${place.line}  ${place.text}`,
  );
  if (isStackOverflow(text)) {
    // Where in the cycle the stack ran out depends on the machine. The cycle itself does not.
    const repeated = lines.filter((line, index) => lines.indexOf(line) !== index);
    const cycle = [...new Set(repeated)].sort().slice(0, FRAMES_SHOWN);
    return cycle.length > 0 ? `\nThese lines recur:${cycle.join("")}` : "";
  }
  const distinct = lines.filter((line, index) => line !== lines[index - 1]);
  return distinct.slice(0, FRAMES_SHOWN).join("") + (distinct[FRAMES_SHOWN] ? "\n  ..." : "");
}

export function isStackOverflow(message: string): boolean {
  return message.startsWith("RangeError: Maximum call stack");
}

function placeLogs({ logs, logFrames }: Reply, locate: Locate): string {
  const frames = logFrames.split(" ");
  const lines = logs.split("\n").map((line, index) => {
    const place = locate(frames[index] ?? "");
    return place ? `${place.file}:${place.line}: ${line}` : line;
  });
  return lines.join("\n");
}
