// The text form of three-address code, which docs/tac.md describes.

export { type ParsedProgram, parseProgram, type TextError } from "./parse.ts";
export { printInstruction, printProgram } from "./print.ts";
