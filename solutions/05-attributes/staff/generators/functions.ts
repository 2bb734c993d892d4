// Cases for jump targets and for the two warnings: random functions, with the answers as comments.

import type { Random } from "@dragonet/harness/lab";
import { keeps } from "../../../generators/switches.ts";
import { type Local, opaque, point, type Read, reachable, reading } from "./paths.ts";
import {
  evaluation,
  indented,
  type Line,
  type Mix,
  type Statement,
  Statements,
  sequence,
} from "./statements.ts";

const PRELUDE = "void use(int), exit(int);";

const OUTSIDE = { depth: 2, locals: [], break: null, continue: null };

interface Solved {
  /** With the warnings as comments. */
  lines: string[];
  fallsOff: boolean;
  /** How many locals get a warning. */
  unset: number;
}

/** Functions of which some may fall off the end, and some may not. */
export function returnsCase(random: Random, mix: Mix): string[] | null {
  const functions = random.many(5, 7, (index) => {
    const maker = new Statements(random, mix, "");
    return solve(`f${index}`, maker, maker.subject(OUTSIDE));
  });
  return joined(random, functions, new Set(functions.map(({ fallsOff }) => fallsOff)).size > 1);
}

/** Functions that end by reading their locals, of which some may be unset and some may not. */
export function unsetCase(random: Random, mix: Mix): string[] | null {
  const functions = random.many(4, 5, (index) => {
    const maker = new Statements(random, mix, "");
    const locals = random.many(2, 2, (n): Local => ({ name: `${"ab"[n]}`, escapes: false }), 1);
    const body = sequence([
      ...locals.map((local) => maker.declaration(local, null)),
      maker.subject({ ...OUTSIDE, locals }),
      mix.subject ? sequence([]) : maker.list({ ...OUTSIDE, locals }, 1, 3),
      ...locals.map((local) => evaluation(opaque(`use(${local.name})`, reading(local)))),
      { lines: [{ text: "return 0;", reads: [] }], link: () => point() },
    ]);
    return { ...solve(`f${index}`, maker, body), locals: maker.declared.length };
  });
  const isMixed =
    functions.some(({ unset }) => unset > 0) &&
    functions.some(({ unset, locals }) => unset < locals);
  return joined(random, functions, isMixed);
}

/** In a drawn case the answers must be mixed, so that no one answer fits them all. */
function joined(random: Random, functions: Solved[], isMixed: boolean): string[] | null {
  const lines = functions.flatMap(({ lines }) => lines);
  if (keeps(random, "mixed answers")) return isMixed ? [PRELUDE, ...lines] : null;
  if (lines.length === 0) return null;
  return lines.some((line) => /\b(use|exit)\(/.test(line)) ? [PRELUDE, ...lines] : lines;
}

/** With `depth` 1, no loop holds another. */
export function jumpsCase(random: Random, mix: Mix, depth: number): string[] | null {
  const maker = new Statements(random, mix, "at");
  const { lines } = maker.list({ ...OUTSIDE, depth }, 2, 3);
  if (!lines.some(({ note }) => note?.startsWith("target"))) return null;
  const texts = lines.map(({ text, note }) => `  ${text}${note ? ` // ${note}` : ""}`);
  return ["void jump(int n) {", ...texts, "}"];
}

function solve(name: string, maker: Statements, body: Statement): Solved {
  const end = point();
  const start = body.link(end, { break: end, continue: end });
  const fallsOff = reachable([start, ...maker.labelled]).has(end);
  const lines = indented(body);
  const warned = maker.declared.flatMap(([local, first]) => {
    const reads = new Set([...reachable([first], local)].map(({ read }) => read));
    const isUnset = (read: Read): boolean => read.local === local && reads.has(read);
    return local.escapes ? [] : (lines.find((line) => line.reads.some(isUnset)) ?? []);
  });
  const commented = (line: Line): string => {
    const codes = warned.filter((each) => each === line).map(() => "used-before-set");
    return codes.length > 0 ? `${line.text} // warning: ${codes.join(", ")}` : line.text;
  };
  const close = fallsOff ? "} // warning: missing-return" : "}";
  return {
    lines: [`int ${name}(int n) {`, ...lines.map(commented), close],
    fallsOff,
    unset: warned.length,
  };
}
