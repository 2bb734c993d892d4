// Whether a source is a MARS program. Syntax that only one simulator has outweighs the other signs.

import { encodeI, encodeR, opcodeOf, rtOf } from "../instructions.ts";
import { V0, ZERO } from "../registers.ts";
import type { Builder } from "./builder.ts";

const SYSCALL = encodeR("syscall", 0, 0, 0);
const SETS_V0 = (["addi", "addiu", "ori"] as const).map((name) => encodeI(name, V0, ZERO, 0));
const FIRST_MARS_SERVICE = 30;
const LAST_MARS_SERVICE = 59;
/** How many instructions may set up arguments between choosing a service and calling it. */
const REACH = 10;

export function seemsMars(builder: Builder): boolean {
  if (builder.showsMars || builder.showsSpim) return builder.showsMars;
  return (
    builder.hintsAtMars ||
    callsMarsService(builder.text.words) ||
    jumpsToEnd(builder) ||
    opensByGoingToMain(builder)
  );
}

/** Code above the first label never runs in SPIM, so only MARS needs a `j main` there. */
function opensByGoingToMain({ text, labels }: Builder): boolean {
  const jump = text.references.find(({ label }) => label === "main");
  if (jump === undefined) return false;
  return ![...labels.values()].some(
    ({ segment, offset }) => segment === "text" && offset <= jump.offset,
  );
}

/** A jump to a label after the last instruction is an exit in MARS, and a crash in SPIM. */
function jumpsToEnd({ text, labels }: Builder): boolean {
  return text.references.some(({ kind, label }) => {
    const target = kind === "branch" || kind === "jump" ? labels.get(label) : undefined;
    return target?.segment === "text" && target.offset === text.words.length;
  });
}

function callsMarsService(words: readonly number[]): boolean {
  for (let at = words.indexOf(SYSCALL); at >= 0; at = words.indexOf(SYSCALL, at + 1)) {
    const last = words.slice(Math.max(at - REACH, 0), at).findLast(decidesService) ?? 0;
    const service = last & 0xffff;
    const isMars = service >= FIRST_MARS_SERVICE && service <= LAST_MARS_SERVICE;
    if (isMars && SETS_V0.includes(last - service)) return true;
  }
  return false;
}

/** Whether an instruction may set `$v0`, or be a jump, so that nothing before it counts. */
function decidesService(word: number): boolean {
  const opcode = opcodeOf(word);
  if (opcode !== 0) return opcode === 2 || opcode === 3 || rtOf(word) === V0;
  return (word & 0xf800) >> 11 === V0 || (word & 0x3e) === 0x08;
}
