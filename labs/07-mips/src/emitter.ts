// Assembly text, a line at a time, and the names that go in it.
//
// Three kinds of name reach the assembler, and none can be mistaken for another or for a mnemonic:
//
//   c_main      a function or a global: `c_` and its name. The kit links by this prefix.
//   L3.loop     the label `loop` of function number 3
//   L3_0        a label that the generator made up for function number 3

export function symbol(name: string): string {
  return `c_${name}`;
}

export class Emitter {
  private readonly lines: string[] = [];

  /** An instruction or a directive: `emit("addiu", "$sp", "$sp", -24)`. */
  emit(mnemonic: string, ...operands: (string | number)[]): void {
    this.lines.push(`\t${mnemonic}\t${operands.join(", ")}`);
  }

  label(name: string): void {
    this.lines.push(`${name}:`);
  }

  comment(text: string): void {
    this.lines.push(`\t# ${text}`);
  }

  get lineCount(): number {
    return this.lines.length;
  }

  text(): string {
    return `${this.lines.join("\n")}\n`;
  }
}

/** The labels of one function. */
export class Labels {
  private readonly prefix: string;
  private madeUp = 0;

  constructor(functionNumber: number) {
    this.prefix = `L${functionNumber}`;
  }

  named(label: string): string {
    return `${this.prefix}.${label}`;
  }

  fresh(): string {
    return `${this.prefix}_${this.madeUp++}`;
  }
}
