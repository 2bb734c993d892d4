export type { Kit, PublicSuite } from "./kit.ts";
export { printMessages } from "./messages.ts";
export { createProgram, runProgram } from "./program.ts";
export {
  paint,
  print,
  printable,
  printError,
  printWarning,
  STDERR,
  STDOUT,
  writeAll,
} from "./terminal.ts";
export { selectLabs, UsageError, wholeNumber } from "./usage.ts";
