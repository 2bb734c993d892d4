// The machine's instructions: one table, read by the assembler to encode and the emulator to decode.
//
// A row gives an instruction's fixed bits and its operands in written order, a letter each:
//   d  register written, in the rd field     s  register read, in rs     t  register read, in rt
//   w  register written, in the rt field     h  shift amount             m  offset(rs)
//   i  signed 16 bits     u  unsigned 16 bits     b  branch target       j  jump target
//   W  float written, in the rt field        T  float read, in rt
//   k  coprocessor 0 register, in rd         p  a hint, in rt

const special = (funct: number): number => funct;
const primary = (opcode: number): number => opcode << 26;
const regimm = (rt: number): number => primary(0x01) | (rt << 16);
const special2 = (funct: number): number => primary(0x1c) | funct;
const special3 = (funct: number): number => primary(0x1f) | funct;
const shuffle = (kind: number): number => special3(0x20) | (kind << 6);

const TABLE = {
  sll: [special(0x00), "dth"],
  srl: [special(0x02), "dth"],
  rotr: [special(0x02) | (1 << 21), "dth"],
  sra: [special(0x03), "dth"],
  sllv: [special(0x04), "dts"],
  srlv: [special(0x06), "dts"],
  rotrv: [special(0x06) | (1 << 6), "dts"],
  srav: [special(0x07), "dts"],
  jr: [special(0x08), "s"],
  jalr: [special(0x09), "ds"],
  movz: [special(0x0a), "dst"],
  movn: [special(0x0b), "dst"],
  syscall: [special(0x0c), ""],
  break: [special(0x0d), ""],
  sync: [special(0x0f), ""],
  mfhi: [special(0x10), "d"],
  mthi: [special(0x11), "s"],
  mflo: [special(0x12), "d"],
  mtlo: [special(0x13), "s"],
  mult: [special(0x18), "st"],
  multu: [special(0x19), "st"],
  div: [special(0x1a), "st"],
  divu: [special(0x1b), "st"],
  add: [special(0x20), "dst"],
  addu: [special(0x21), "dst"],
  sub: [special(0x22), "dst"],
  subu: [special(0x23), "dst"],
  and: [special(0x24), "dst"],
  or: [special(0x25), "dst"],
  xor: [special(0x26), "dst"],
  nor: [special(0x27), "dst"],
  slt: [special(0x2a), "dst"],
  sltu: [special(0x2b), "dst"],
  tge: [special(0x30), "st"],
  tgeu: [special(0x31), "st"],
  tlt: [special(0x32), "st"],
  tltu: [special(0x33), "st"],
  teq: [special(0x34), "st"],
  tne: [special(0x36), "st"],
  bltz: [regimm(0x00), "sb"],
  bgez: [regimm(0x01), "sb"],
  bltzl: [regimm(0x02), "sb"],
  bgezl: [regimm(0x03), "sb"],
  tgei: [regimm(0x08), "si"],
  tgeiu: [regimm(0x09), "si"],
  tlti: [regimm(0x0a), "si"],
  tltiu: [regimm(0x0b), "si"],
  teqi: [regimm(0x0c), "si"],
  tnei: [regimm(0x0e), "si"],
  bltzal: [regimm(0x10), "sb"],
  bgezal: [regimm(0x11), "sb"],
  bltzall: [regimm(0x12), "sb"],
  bgezall: [regimm(0x13), "sb"],
  j: [primary(0x02), "j"],
  jal: [primary(0x03), "j"],
  beq: [primary(0x04), "stb"],
  bne: [primary(0x05), "stb"],
  blez: [primary(0x06), "sb"],
  bgtz: [primary(0x07), "sb"],
  addi: [primary(0x08), "wsi"],
  addiu: [primary(0x09), "wsi"],
  slti: [primary(0x0a), "wsi"],
  sltiu: [primary(0x0b), "wsi"],
  andi: [primary(0x0c), "wsu"],
  ori: [primary(0x0d), "wsu"],
  xori: [primary(0x0e), "wsu"],
  lui: [primary(0x0f), "wu"],
  beql: [primary(0x14), "stb"],
  bnel: [primary(0x15), "stb"],
  blezl: [primary(0x16), "sb"],
  bgtzl: [primary(0x17), "sb"],
  madd: [special2(0x00), "st"],
  maddu: [special2(0x01), "st"],
  mul: [special2(0x02), "dst"],
  msub: [special2(0x04), "st"],
  msubu: [special2(0x05), "st"],
  clz: [special2(0x20), "ds"],
  clo: [special2(0x21), "ds"],
  ext: [special3(0x00), "ws"],
  ins: [special3(0x04), "ws"],
  wsbh: [shuffle(0x02), "dt"],
  seb: [shuffle(0x10), "dt"],
  seh: [shuffle(0x18), "dt"],
  lb: [primary(0x20), "wm"],
  lh: [primary(0x21), "wm"],
  lwl: [primary(0x22), "wm"],
  lw: [primary(0x23), "wm"],
  lbu: [primary(0x24), "wm"],
  lhu: [primary(0x25), "wm"],
  lwr: [primary(0x26), "wm"],
  sb: [primary(0x28), "tm"],
  sh: [primary(0x29), "tm"],
  swl: [primary(0x2a), "tm"],
  sw: [primary(0x2b), "tm"],
  swr: [primary(0x2e), "tm"],
  ll: [primary(0x30), "wm"],
  sc: [primary(0x38), "tm"],
  pref: [primary(0x33), "pm"],
  mfc0: [primary(0x10), "wk"],
  mtc0: [primary(0x10) | (4 << 21), "tk"],
  eret: [primary(0x10) | (16 << 21) | 0x18, ""],
  lwc1: [primary(0x31), "Wm"],
  ldc1: [primary(0x35), "Wm"],
  swc1: [primary(0x39), "Tm"],
  sdc1: [primary(0x3d), "Tm"],
} as const;

export type Mnemonic = keyof typeof TABLE;
type Format = (typeof TABLE)[Mnemonic][1];

export interface Instruction {
  readonly name: Mnemonic;
  readonly bits: number;
  readonly format: Format;
}

function isMnemonic(name: string): name is Mnemonic {
  return Object.hasOwn(TABLE, name);
}

export const INSTRUCTIONS: readonly Instruction[] = Object.keys(TABLE)
  .filter(isMnemonic)
  .map((name) => ({ name, bits: TABLE[name][0], format: TABLE[name][1] }));

const BY_BITS = new Map(INSTRUCTIONS.map((instruction) => [instruction.bits, instruction]));

export function encodeR(name: Mnemonic, rd: number, rs: number, rt: number, shift = 0): number {
  return TABLE[name][0] | (rs << 21) | (rt << 16) | (rd << 11) | (shift << 6);
}

export function encodeI(name: Mnemonic, rt: number, rs: number, immediate: number): number {
  return TABLE[name][0] | (rs << 21) | (rt << 16) | (immediate & 0xffff);
}

export const opcodeOf = (word: number): number => word >>> 26;
export const rsOf = (word: number): number => (word >>> 21) & 31;
export const rtOf = (word: number): number => (word >>> 16) & 31;
export const rdOf = (word: number): number => (word >>> 11) & 31;
export const shiftOf = (word: number): number => (word >>> 6) & 31;
export const functOf = (word: number): number => word & 63;
export const signedHalf = (word: number): number => (word << 16) >> 16;

export function fitsSigned16(value: number): boolean {
  return value >= -0x8000 && value <= 0x7fff;
}

export function fitsUnsigned16(value: number): boolean {
  return value >= 0 && value <= 0xffff;
}

/** The `lui` operand that reaches `address` once its low half is added as a signed number. */
export function highHalf(address: number): number {
  return (address + 0x8000) >>> 16;
}

/** The instruction that a word encodes, if any. */
export function identify(word: number): Instruction | undefined {
  return BY_BITS.get(word & (primary(0x3f) | minorOpcodeMask(word)));
}

/** The bits that tell apart the instructions which share this word's opcode. */
function minorOpcodeMask(word: number): number {
  const funct = functOf(word);
  switch (opcodeOf(word)) {
    case 0x00:
      return 0x3f | (funct === 0x02 ? 1 << 21 : 0) | (funct === 0x06 ? 1 << 6 : 0);
    case 0x01:
      return 0x1f << 16;
    case 0x10:
      return (0x1f << 21) | 0x3f;
    case 0x1c:
      return 0x3f;
    case 0x1f:
      return funct === 0x20 ? 0x7ff : 0x3f;
    default:
      return 0;
  }
}

/** The code by which a trap or `break` says that it stands for an overflow. */
export const OVERFLOW_CODE = 6;
/** Likewise for a division by zero. */
export const DIVISION_CODE = 7;
