// The memory map, which follows SPIM's and MARS's, and the limits on a program's size.

export const TEXT_START = 0x0040_0000;
/** Where `main` returns to. No instruction lives here: jumping to it ends the run. */
export const EXIT_ADDRESS = TEXT_START - 4;
/** The 64 KB that `$gp` reaches, just below the program's own data. */
export const GLOBAL_START = 0x1000_0000;
export const GLOBAL_POINTER = 0x1000_8000;
export const DATA_START = 0x1001_0000;
/** The heap starts here, or after the data if that is longer. */
export const HEAP_START = 0x1002_0000;
export const MARS_HEAP_START = 0x1004_0000;
/** MARS lets a program use everything below this without asking `sbrk` for it. */
export const MARS_DATA_END = 0x1040_0000;
export const STACK_POINTER = 0x7fff_f000;
export const MARS_STACK_POINTER = 0x7fff_effc;
export const STACK_END = 0x8000_0000;

/** The `.ktext` that is given this address is the exception handler. */
export const HANDLER_ADDRESS = 0x8000_0180 | 0;

export const MEGABYTE = 1 << 20;

export const LIMITS = {
  /** Characters in one source. */
  sourceLength: 64 * MEGABYTE,
  /** Machine instructions in a program, after pseudo-instructions are expanded. */
  instructions: 4_000_000,
  /** Operands in one statement, and labels used as data in one source. */
  listLength: 1_000_000,
  /** Tokens in a source that uses `.eqv`, `.macro` or `.include`, once they are expanded. */
  expandedTokens: 2_000_000,
  /** Files, macros and equivalents inside one another. */
  nesting: 100,
  dataBytes: 128 * MEGABYTE,
  /** Errors reported before the assembler gives up. */
  diagnostics: 1000,
} as const;

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

export function hex(value: number): string {
  return `0x${(value >>> 0).toString(16).padStart(8, "0")}`;
}
