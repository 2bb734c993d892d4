// Lengthens the branches that cannot reach their targets in 16 bits:
//
//     beq $t0, $t1, far    becomes        bne $t0, $t1, next
//                                         j   far
//                                   next:
//
// Lengthening one branch can push another out of range. Instead of repeating until nothing changes,
// one pass lengthens each branch that would be out of range if all of them were lengthened.

import { COP1, ON_TRUE } from "../floating.ts";
import { encodeI, fitsSigned16, opcodeOf, rsOf, rtOf } from "../instructions.ts";

/** The words of a program, the line of each, and where each word of the original went. */
export interface Code {
  readonly words: Int32Array;
  readonly lines: Int32Array;
  moved(index: number): number;
}

export interface Branch {
  readonly from: number;
  /** The word that the label names, and how many words further the target is. */
  readonly to: number;
  readonly further: number;
}

export function relax(words: Int32Array, lines: Int32Array, branches: readonly Branch[]): Code {
  const unmoved = (index: number): number => index;
  if (branches.every((branch) => reaches(branch, unmoved))) return { words, lines, moved: unmoved };

  const atWorst = lengthen(branches, words.length);
  const far = branches.filter((branch) => !reaches(branch, atWorst));
  const moved = lengthen(far, words.length);
  const length = words.length + far.length;
  const code = { words: new Int32Array(length), lines: new Int32Array(length), moved };
  words.forEach((word, index) => {
    code.words[moved(index)] = word;
    code.lines.fill(lines[index] ?? 0, moved(index), moved(index + 1));
  });
  for (const { from } of far) code.words.set(longForm(words[from] ?? 0), moved(from));
  return code;
}

function reaches({ from, to, further }: Branch, moved: Code["moved"]): boolean {
  return fitsSigned16(moved(to) + further - moved(from) - 1);
}

/** Where each word goes when each of these branches takes two. */
function lengthen(branches: readonly Branch[], length: number): Code["moved"] {
  const positions = new Int32Array(length + 1);
  for (const { from } of branches) positions[from + 1] = 1;
  for (let index = 1; index <= length; index++) {
    positions[index] = (positions[index - 1] ?? 0) + 1 + (positions[index] ?? 0);
  }
  return (index) => positions[index] ?? 0;
}

/** The opposite branch over one instruction, then a jump that has yet to get its target. */
function longForm(word: number): [number, number] {
  const jump = encodeI("j", 0, 0, 0);
  if (opcodeOf(word) === COP1) return [(word ^ ON_TRUE) | 1, jump];
  // Opposite branches differ in the lowest bit of the opcode, or of rt for opcode 1.
  if (opcodeOf(word) !== 1) return [(word ^ (1 << 26)) | 1, jump];
  const opposite = encodeI(rtOf(word) & 1 ? "bltz" : "bgez", 0, rsOf(word), 1);
  const links = (rtOf(word) & 0x10) !== 0;
  return [opposite, links ? encodeI("jal", 0, 0, 0) : jump];
}
