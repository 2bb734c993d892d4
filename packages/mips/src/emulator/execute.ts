// The interpreter's main loop, for the instructions that compiled code is made of.
//
// It is one long function on purpose: the program counter stays in a local variable, and a switch
// on literal numbers (see decode.ts) compiles to a jump table, where named constants would not.

import { EXIT_ADDRESS, hex } from "../layout.ts";
import { RA, registerName } from "../registers.ts";
import { addChecked, divide, multiply, subtractChecked } from "./arithmetic.ts";
import { firstOf } from "./decode.ts";
import { Stop } from "./fault.ts";
import { executeFloat } from "./fpu.ts";
import { addressOf, indexOf, type Machine } from "./machine.ts";
import { executeUncommon, HALT, ONWARDS } from "./uncommon.ts";

/** Runs `budget` instructions, or fewer if the program exits or a Stop is thrown. */
export function execute(machine: Machine, budget: number): void {
  const { code, memory, calls, observer, registers: r } = machine;
  const { flow } = machine.profile;
  const length = machine.program.text.length;
  let pc = machine.pc;
  let steps = 0;
  flow[pc] = (flow[pc] ?? 0) + 1;
  try {
    while (steps < budget) {
      const fields = code[2 * pc] ?? 0;
      const immediate = code[2 * pc + 1] ?? 0;
      observer?.before(pc, fields, immediate);
      const d = (fields >> 8) & 0xff;
      const s = r[(fields >> 16) & 0xff] ?? 0;
      const t = r[fields >> 24] ?? 0;
      let target = ONWARDS;
      // biome-ignore format: one instruction a line reads as a table
      switch (fields & 0xff) {
        case 0x02: /* j     */ target = immediate; break;
        case 0x03: /* jal   */ target = immediate; r[d] = machine.link(pc, target); break;
        case 0x04: /* beq   */ if (s === t) target = immediate; break;
        case 0x05: /* bne   */ if (s !== t) target = immediate; break;
        case 0x06: /* blez  */ if (s <= 0) target = immediate; break;
        case 0x07: /* bgtz  */ if (s > 0) target = immediate; break;
        case 0x08: /* addi  */ r[d] = addChecked(s, immediate); break;
        case 0x09: /* addiu */ r[d] = s + immediate; break;
        case 0x0a: /* slti  */ r[d] = s < immediate ? 1 : 0; break;
        case 0x0b: /* sltiu */ r[d] = s >>> 0 < immediate >>> 0 ? 1 : 0; break;
        case 0x0c: /* andi  */ r[d] = s & immediate; break;
        case 0x0d: /* ori   */ r[d] = s | immediate; break;
        case 0x0e: /* xori  */ r[d] = s ^ immediate; break;
        case 0x0f: /* lui   */ r[d] = immediate << 16; break;
        case 0x11: /* cop1  */ if (executeFloat(machine, fields, machine.program.text[pc] ?? 0)) target = immediate; break;
        case 0x20: /* lb    */ r[d] = (memory.loadByte((s + immediate) | 0) << 24) >> 24; break;
        case 0x21: /* lh    */ r[d] = (memory.loadHalf((s + immediate) | 0) << 16) >> 16; break;
        case 0x23: /* lw    */ r[d] = memory.loadWord((s + immediate) | 0); break;
        case 0x24: /* lbu   */ r[d] = memory.loadByte((s + immediate) | 0); break;
        case 0x25: /* lhu   */ r[d] = memory.loadHalf((s + immediate) | 0); break;
        case 0x28: /* sb    */ memory.storeByte((s + immediate) | 0, t); break;
        case 0x29: /* sh    */ memory.storeHalf((s + immediate) | 0, t); break;
        case 0x2b: /* sw    */ memory.storeWord((s + immediate) | 0, t); break;
        case 0x35: /* ldc1  */ r[d + 1] = memory.loadWord((s + immediate + 4) | 0); r[d] = memory.loadWord((s + immediate) | 0); break;
        case 0x3d: /* sdc1  */ memory.storeWord((s + immediate) | 0, t); memory.storeWord((s + immediate + 4) | 0, r[(fields >> 24) + 1] ?? 0); break;
        case 0x40: /* sll   */ r[d] = t << immediate; break;
        case 0x42: /* srl   */ r[d] = t >>> immediate; break;
        case 0x43: /* sra   */ r[d] = t >> immediate; break;
        case 0x44: /* sllv  */ r[d] = t << s; break;
        case 0x46: /* srlv  */ r[d] = t >>> s; break;
        case 0x47: /* srav  */ r[d] = t >> s; break;
        case 0x48: /* jr    */ target = indexOf(s); calls.jumped(target, firstOf(fields) === RA); break;
        case 0x49: /* jalr  */ target = indexOf(s); r[d] = machine.link(pc, target); break;
        case 0x58: /* mult  */ multiply(r, s, t); break;
        case 0x59: /* multu */ multiply(r, s >>> 0, t >>> 0); break;
        case 0x5a: /* div   */ if (!overflowsInSpim(machine, s, t)) divide(r, s, t); break;
        case 0x5b: /* divu  */ divide(r, s >>> 0, t >>> 0); break;
        case 0x60: /* add   */ r[d] = addChecked(s, t); break;
        case 0x61: /* addu  */ r[d] = s + t; break;
        case 0x62: /* sub   */ r[d] = subtractChecked(s, t); break;
        case 0x63: /* subu  */ r[d] = s - t; break;
        case 0x64: /* and   */ r[d] = s & t; break;
        case 0x65: /* or    */ r[d] = s | t; break;
        case 0x66: /* xor   */ r[d] = s ^ t; break;
        case 0x67: /* nor   */ r[d] = ~(s | t); break;
        case 0x6a: /* slt   */ r[d] = s < t ? 1 : 0; break;
        case 0x6b: /* sltu  */ r[d] = s >>> 0 < t >>> 0 ? 1 : 0; break;
        case 0x70: /* bltz  */ if (s < 0) target = immediate; break;
        case 0x71: /* bgez  */ if (s >= 0) target = immediate; break;
        case 0x72: /* mul   */ r[d] = multiply(r, s, t); break;
        default: target = executeUncommon(machine, pc, d, s, t, immediate) | 0;
      }
      if (target === ONWARDS) pc++;
      else if (target >= 0 && target < length) {
        flow[pc + 1] = (flow[pc + 1] ?? 0) - 1;
        flow[target] = (flow[target] ?? 0) + 1;
        machine.lastJump = pc;
        pc = target;
      } else {
        leaveText(machine, fields, s, target);
        steps++;
        pc++;
        return;
      }
      steps++;
    }
  } finally {
    flow[pc] = (flow[pc] ?? 0) - 1;
    // After an exit, the machine rests at the instruction that made it.
    machine.pc = machine.status === undefined ? pc : pc - 1;
    machine.steps += steps;
  }
}

/** SPIM leaves HI and LO alone when a quotient does not fit. */
function overflowsInSpim(machine: Machine, dividend: number, divisor: number): boolean {
  return divisor === -1 && dividend === -(2 ** 31) && machine.strictlySpim;
}

/** Control is leaving the program's code, which is either its end or a mistake. */
function leaveText(machine: Machine, fields: number, s: number, next: number): void {
  if (next === HALT && machine.status !== undefined) return;
  const operation = fields & 0xff;
  const byRegister = operation === 0x48 || operation === 0x49;
  const target = byRegister ? s : addressOf(next);
  if (target === EXIT_ADDRESS) {
    machine.status = 0;
    return;
  }
  const register = registerName(firstOf(fields));
  let message = `cannot jump to ${hex(target)}: no instruction is there`;
  if (byRegister && register === "$ra") {
    message +=
      "; $ra must hold the address that jal left in it, so save and restore it around calls";
  } else if (byRegister) {
    message += `; ${register} does not hold the address of any code`;
  }
  throw new Stop("bad-jump", message);
}
