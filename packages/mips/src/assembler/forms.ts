// Every way to write an instruction, real or pseudo, and the words that it becomes.

import {
  encodeR,
  INSTRUCTIONS,
  type Instruction,
  type Mnemonic,
  OVERFLOW_CODE,
} from "../instructions.ts";
import { AT, RA, ZERO } from "../registers.ts";
import { Problem } from "./diagnostics.ts";
import {
  access,
  accessReading,
  branch,
  claimAt,
  compare,
  inRegister,
  loadConstant,
  type Ordering,
  operate,
} from "./expansions.ts";
import { defineFloating } from "./float-forms.ts";
import { type Expand, FORMS, type Form, form } from "./form-table.ts";
import type { TextSegment } from "./segments.ts";
import { integerIn, type Operand } from "./statement.ts";

/** The forms of a mnemonic, of which the first that matches is used. */
export function formsOf(name: string): readonly Form[] | undefined {
  if (FORMS.size === 0) defineAll();
  return FORMS.get(name);
}

function defineAll(): void {
  for (const instruction of INSTRUCTIONS) defineReal(instruction);
  defineMoves();
  defineImmediates();
  defineShifts();
  defineMultiplyAndDivide();
  defineJumps();
  defineEqualities();
  defineOrderings();
  defineWideAccesses();
  defineFloating();
}

/** Defines `name d, s, x` and its shorthand `name d, x`, in which d is also the first source. */
function binary(name: string, last: string, expand: Expand): void {
  form(name, `rr${last}`, expand);
  form(name, `r${last}`, (out, d, x, absent) => expand(out, d, d, x, absent));
}

function defineReal({ name, format }: Instruction): void {
  switch (format) {
    case "":
      form(name, "", (out) => out.r(name, 0, 0, 0));
      break;
    case "d":
      form(name, "r", (out, d) => out.r(name, d.register, 0, 0));
      break;
    case "s":
      form(name, "r", (out, s) => out.r(name, 0, s.register, 0));
      break;
    case "st":
      form(name, "rr", (out, s, t) => out.r(name, 0, s.register, t.register));
      break;
    case "dt":
      form(name, "rr", (out, d, t) => out.r(name, d.register, 0, t.register));
      break;
    case "ds":
      // `clz` and `clo` repeat their destination in the rt field.
      form(name, "rr", (out, d, s) =>
        out.r(name, d.register, s.register, name === "jalr" ? 0 : d.register),
      );
      break;
    case "dst":
      binary(name, "x", (out, d, s, x) => operate(out, name, d.register, s, x));
      break;
    case "dts":
      form(name, "rrr", (out, d, t, s) => out.r(name, d.register, s.register, t.register));
      break;
    case "dth":
      binary(name, "n", (out, d, t, n) =>
        out.r(name, d.register, 0, t.register, integerIn(n, 0, 31)),
      );
      break;
    case "ws":
      form(name, "rrnn", bitField(name));
      break;
    case "wu":
      form(name, "rn", (out, d, n) => out.i(name, d.register, 0, integerIn(n, -0x8000, 0xffff)));
      break;
    case "si":
      form(name, "rn", (out, s, n) => out.i(name, 0, s.register, integerIn(n, -0x8000, 0x7fff)));
      break;
    case "sb":
      form(name, "rl", (out, s, target) => branch(out, name, s.register, 0, target));
      break;
    case "stb":
      form(name, "rxl", (out, s, x, target) =>
        branch(out, name, s.register, inRegister(out, s, x), target),
      );
      break;
    case "j":
      form(name, "l", (out, target) => {
        out.refer("jump", target);
        out.r(name, 0, 0, 0);
      });
      form(name, "n", (out, address) => out.emit(encodeR(name, 0, 0, 0) | jumpField(address)));
      break;
    case "wm":
    case "tm":
      if (format === "tm" || name === "lwl" || name === "lwr") {
        form(name, "ra", (out, t, address) => accessReading(out, name, t, address));
      } else {
        form(name, "ra", (out, d, address) => access(out, name, d.register, address));
      }
      break;
    case "pm":
      form(name, "na", (out, hint, address) => access(out, name, integerIn(hint, 0, 31), address));
      break;
    case "wk":
    case "tk":
      form(name, "rr", (out, t, k) => out.r(name, k.register, 0, t.register));
      break;
    case "wsi":
    case "wsu":
    case "Wm":
    case "Tm":
      // See defineImmediates and defineFloating.
      break;
    default:
      format satisfies never;
  }
}

function jumpField(address: Operand): number {
  if (integerIn(address, 0, 0x0fff_fffc) % 4 === 0) return address.value >>> 2;
  throw new Problem("bad-target", address.column, "no instruction is at this address");
}

function bitField(name: Mnemonic): Expand {
  return (out, d, s, position, size) => {
    const low = integerIn(position, 0, 31);
    const last = integerIn(size, 1, 32 - low) - 1;
    out.r(name, name === "ins" ? low + last : last, s.register, d.register, low);
  };
}

function defineMoves(): void {
  form("nop", "", (out) => out.emit(0));
  form("ssnop", "", (out) => out.r("sll", 0, 0, 0, 1));
  form("ehb", "", (out) => out.r("sll", 0, 0, 0, 3));
  form("move", "rr", (out, d, s) => out.r("or", d.register, s.register, ZERO));
  form("li", "rn", (out, d, n) => loadConstant(out, d.register, n.value));
  form("la", "ra", (out, d, address) => access(out, "addiu", d.register, address));
  form("not", "rr", (out, d, s) => out.r("nor", d.register, s.register, ZERO));
  form("neg", "rr", (out, d, s) => out.r("sub", d.register, ZERO, s.register));
  form("negu", "rr", (out, d, s) => out.r("subu", d.register, ZERO, s.register));
  form("abs", "rr", (out, d, s) => {
    claimAt(d);
    claimAt(s);
    out.r("sra", AT, 0, s.register, 31);
    out.r("xor", d.register, s.register, AT);
    out.r("subu", d.register, d.register, AT);
  });
}

/** `addi` is `add` with a number, which `operate` turns back into `addi` when the number fits. */
function defineImmediates(): void {
  const twins = {
    addi: "add",
    addiu: "addu",
    subi: "sub",
    subiu: "subu",
    slti: "slt",
    sltiu: "sltu",
    andi: "and",
    ori: "or",
    xori: "xor",
  } as const;
  for (const [name, twin] of Object.entries(twins)) {
    binary(name, "n", (out, d, s, n) => operate(out, twin, d.register, s, n));
  }
}

function defineShifts(): void {
  const variable = { sll: "sllv", srl: "srlv", sra: "srav", rotr: "rotrv", ror: "rotrv" } as const;
  for (const [name, twin] of Object.entries(variable)) {
    form(name, "rrr", (out, d, t, s) => out.r(twin, d.register, s.register, t.register));
  }
  for (const name of ["sll", "srl", "sra"] as const) {
    form(`${name}v`, "rrn", (out, d, t, n) =>
      out.r(name, d.register, 0, t.register, integerIn(n, 0, 31)),
    );
  }
  form("ror", "rrn", (out, d, t, n) =>
    out.r("rotr", d.register, 0, t.register, integerIn(n, 0, 31)),
  );
  form("rol", "rrn", (out, d, t, n) =>
    out.r("rotr", d.register, 0, t.register, -integerIn(n, 0, 31) & 31),
  );
  form("rol", "rrr", (out, d, t, s) => {
    claimAt(t);
    out.r("subu", AT, ZERO, s.register);
    out.r("rotrv", d.register, AT, t.register);
  });
}

function defineMultiplyAndDivide(): void {
  const fetching = [
    ["div", "div", "mflo"],
    ["divu", "divu", "mflo"],
    ["mulu", "multu", "mflo"],
    ["rem", "div", "mfhi"],
    ["remu", "divu", "mfhi"],
  ] as const;
  for (const [name, compute, fetch] of fetching) {
    form(name, "rrx", (out, d, s, x) => {
      out.r(compute, 0, s.register, inRegister(out, s, x));
      if (d.register !== ZERO) out.r(fetch, d.register, 0, 0);
    });
  }
  form("mulo", "rrx", (out, d, s, x) => {
    claimAt(d);
    out.r("mul", d.register, s.register, inRegister(out, s, x));
    out.r("mfhi", AT, 0, 0);
    out.r("sra", d.register, 0, d.register, 31);
    out.r("tne", 0, AT, d.register, OVERFLOW_CODE);
    out.r("mflo", d.register, 0, 0);
  });
  form("mulou", "rrx", (out, d, s, x) => {
    out.r("multu", 0, s.register, inRegister(out, s, x));
    out.r("mfhi", AT, 0, 0);
    out.r("tne", 0, AT, ZERO, OVERFLOW_CODE);
    out.r("mflo", d.register, 0, 0);
  });
}

function defineJumps(): void {
  form("j", "r", (out, s) => out.r("jr", 0, s.register, 0));
  form("jal", "r", (out, s) => out.r("jalr", RA, s.register, 0));
  form("jalr", "r", (out, s) => out.r("jalr", RA, s.register, 0));
  for (const [name, direct] of [
    ["jr", "j"],
    ["jalr", "jal"],
  ] as const) {
    form(name, "l", (out, target) => {
      out.refer("jump", target);
      out.r(direct, 0, 0, 0);
    });
  }
  form("b", "l", (out, target) => branch(out, "beq", ZERO, ZERO, target));
  form("bal", "l", (out, target) => branch(out, "bgezal", ZERO, 0, target));
  // A code of ten bits spans two of the five-bit fields.
  form("break", "n", (out, code) => out.r("break", 0, 0, integerIn(code, 0, 1023)));
  for (const name of ["teq", "tne", "tge", "tgeu", "tlt", "tltu"] as const) {
    form(name, "rrn", (out, s, t, code) =>
      out.r(name, 0, s.register, t.register, integerIn(code, 0, 1023)),
    );
  }
}

function defineEqualities(): void {
  form("beqz", "rl", (out, s, target) => branch(out, "beq", s.register, ZERO, target));
  form("bnez", "rl", (out, s, target) => branch(out, "bne", s.register, ZERO, target));
  form("seq", "rrx", (out, d, s, x) => {
    operate(out, "xor", d.register, s, x);
    out.i("sltiu", d.register, d.register, 1);
  });
  form("sne", "rrx", (out, d, s, x) => {
    operate(out, "xor", d.register, s, x);
    out.r("sltu", d.register, ZERO, d.register);
  });
}

function defineOrderings(): void {
  for (const relation of ["lt", "gt", "le", "ge"]) {
    const swapped = relation === "gt" || relation === "le";
    const negated = relation === "le" || relation === "ge";
    defineOrdering(relation, { test: "slt", swapped, negated });
    defineOrdering(`${relation}u`, { test: "sltu", swapped, negated });
  }
}

function defineOrdering(suffix: string, ordering: Ordering): void {
  form(`b${suffix}`, "rxl", (out, s, x, target) => {
    compare(out, ordering, AT, s, x);
    branch(out, ordering.negated ? "beq" : "bne", AT, ZERO, target);
  });
  if (`s${suffix}` === ordering.test) return;
  form(`s${suffix}`, "rrx", (out, d, s, x) => {
    compare(out, ordering, d.register, s, x);
    if (ordering.negated) out.i("xori", d.register, d.register, 1);
  });
}

/** Unaligned and double-word accesses, which put the address in `$at` and work from there. */
function defineWideAccesses(): void {
  const wide = (name: string, expand: (out: TextSegment, register: number) => void): void =>
    form(name, "ra", (out, t, address) => {
      claimAt(t);
      access(out, "addiu", AT, address);
      expand(out, t.register);
    });
  for (const [name, left, right] of [
    ["ulw", "lwl", "lwr"],
    ["usw", "swl", "swr"],
  ] as const) {
    wide(name, (out, register) => {
      out.i(left, register, AT, 3);
      out.i(right, register, AT, 0);
    });
  }
  for (const [name, loadHigh] of [
    ["ulh", "lb"],
    ["ulhu", "lbu"],
  ] as const) {
    wide(name, (out, register) => {
      out.i(loadHigh, register, AT, 1);
      out.i("lbu", AT, AT, 0);
      out.r("sll", register, 0, register, 8);
      out.r("or", register, register, AT);
    });
  }
  wide("ush", (out, register) => {
    out.i("sb", register, AT, 0);
    out.r("rotr", register, 0, register, 8);
    out.i("sb", register, AT, 1);
    out.r("rotr", register, 0, register, 24);
  });
  form("ld", "ra", registerPair("lw"));
  form("sd", "ra", registerPair("sw"));
}

function registerPair(name: Mnemonic): Expand {
  return (out, { register, column }, address) => {
    if (register <= AT || register === RA) {
      throw new Problem("bad-operands", column, "a register pair starts at one of $2 to $30");
    }
    access(out, "addiu", AT, address);
    out.i(name, register, AT, 0);
    out.i(name, register + 1, AT, 4);
  };
}
