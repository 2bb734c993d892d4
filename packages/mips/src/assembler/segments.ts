// The text and data of one source while they are being built. Both count from zero, and leave a
// Reference wherever a label's address belongs: the linker places them and fills those in.

import { encodeI, encodeR, type Mnemonic } from "../instructions.ts";
import { alignUp, LIMITS, MEGABYTE } from "../layout.ts";
import type { Chunk } from "../program.ts";
import { Problem } from "./diagnostics.ts";
import type { Operand } from "./statement.ts";

export interface Reference {
  /** Which part of the word takes the address, and in what form. */
  readonly kind: "branch" | "jump" | "high" | "low" | "word";
  /** A word index in the text, or a byte offset in the data. */
  readonly offset: number;
  readonly label: string;
  readonly addend: number;
  readonly line: number;
  readonly column: number;
}

export interface Label {
  readonly segment: "text" | "data";
  /** A word index in the text, or a byte offset in the data. */
  offset: number;
  readonly line: number;
  readonly column: number;
}

export const TEXT_TOO_LARGE = `the program has more than ${LIMITS.instructions} instructions`;
export const DATA_TOO_LARGE = `the program has more than ${LIMITS.dataBytes / MEGABYTE} MB of data`;

export class TextSegment {
  readonly words: number[] = [];
  readonly lines: number[] = [];
  readonly references: Reference[] = [];
  /** The source line that words are now being emitted for. */
  line = 1;

  emit(word: number): void {
    if (this.words.length >= LIMITS.instructions) throw new Problem("too-large", 1, TEXT_TOO_LARGE);
    this.words.push(word);
    this.lines.push(this.line);
  }

  /** Emits an instruction of the register format. */
  r(name: Mnemonic, rd: number, rs: number, rt: number, shift = 0): void {
    this.emit(encodeR(name, rd, rs, rt, shift));
  }

  /** Emits an instruction of the immediate format. */
  i(name: Mnemonic, rt: number, rs: number, immediate: number): void {
    this.emit(encodeI(name, rt, rs, immediate));
  }

  /** Notes that the next word emitted needs the address of the operand's label, if it has one. */
  refer(kind: Reference["kind"], { label, value, column }: Operand): void {
    if (label === undefined) return;
    const offset = this.words.length;
    this.references.push({ kind, offset, label, addend: value, line: this.line, column });
  }
}

/** A gap of zeros this long ends a chunk instead of being stored in it. */
const LONG_GAP = 256;

export class DataSegment {
  readonly references: Reference[] = [];
  /** Where the next byte goes. */
  size = 0;
  /** Whether the source has chosen an address, so that offsets count from DATA_START itself. */
  fixed = false;
  private furthest = 0;
  /** The strictest alignment asked for, which the segment's own start must have too. */
  alignment = 8;
  /** Whether `.half` and `.word` align themselves. `.align 0` turns it off until `.data`. */
  autoAlign = true;
  private readonly chunks: Chunk[] = [];
  private buffer = new Uint8Array(LONG_GAP);
  private chunkStart = 0;
  private chunkLength = 0;
  /** Labels with no data after them yet. As in SPIM, alignment carries them along. */
  private waiting: Label[] = [];

  label(line: number, column: number): Label {
    const label: Label = { segment: "data", offset: this.size, line, column };
    this.waiting.push(label);
    return label;
  }

  get extent(): number {
    return Math.max(this.size, this.furthest);
  }

  moveTo(offset: number): void {
    if (offset === this.size) return;
    this.furthest = this.extent;
    this.fixed = true;
    this.size = offset;
    this.endChunk();
  }

  /** Leaves the labels defined so far where they are. */
  settleLabels(): void {
    if (this.waiting.length > 0) this.waiting = [];
  }

  align(alignment: number): void {
    this.alignment = Math.max(this.alignment, alignment);
    this.size = alignUp(this.size, alignment);
    for (const label of this.waiting) label.offset = this.size;
    this.settleLabels();
  }

  /** Refuses to go on unless `count` more bytes fit. */
  checkRoom(count: number, column: number): void {
    if (this.size + count > LIMITS.dataBytes)
      throw new Problem("too-large", column, DATA_TOO_LARGE);
  }

  /** Notes that the next word needs the address of the operand's label, if it has one. */
  refer({ label, value, column }: Operand, line: number): void {
    if (label === undefined) return;
    if (this.references.length === LIMITS.listLength) {
      throw new Problem(
        "too-large",
        column,
        `more than ${LIMITS.listLength} addresses in the data`,
      );
    }
    this.references.push({ kind: "word", offset: this.size, label, addend: value, line, column });
  }

  skip(count: number): void {
    this.size += count;
  }

  /** Appends the low `width` bytes of `value`, least significant first. */
  put(value: number, width: number): void {
    if (this.size - this.chunkStart - this.chunkLength >= LONG_GAP) this.endChunk();
    const at = this.size - this.chunkStart;
    if (at + width > this.buffer.length) {
      const larger = new Uint8Array(2 * (at + width));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    for (let byte = 0; byte < width; byte++) this.buffer[at + byte] = value >> (8 * byte);
    this.chunkLength = at + width;
    this.size += width;
  }

  finish(): Chunk[] {
    this.endChunk();
    return this.chunks;
  }

  private endChunk(): void {
    if (this.chunkLength > 0) {
      this.chunks.push({ offset: this.chunkStart, bytes: this.buffer.slice(0, this.chunkLength) });
      this.buffer.fill(0, 0, this.chunkLength);
    }
    this.chunkStart = this.size;
    this.chunkLength = 0;
  }
}
