// The debugger's Io. It records every answer that the outside world gives, so that a run can be
// repeated exactly, without asking for input or writing a file again. That is how a step goes back.

import {
  type BufferedIo,
  bufferedIo,
  type FileMode,
  type Io,
  type OpenFile,
} from "../emulator/io.ts";

/** The outside world, apart from console input, which the debugger is handed instead. */
export type Host = Partial<Omit<Io, "read">>;

/** Thrown through the machine when it needs input that has not been given yet. */
export class Starved {}

/** Answers of one kind, in the order in which they were given. */
class Track<Answer> {
  private readonly answers: { readonly answer: Answer }[] = [];
  position = 0;

  next(ask: () => Answer): Answer {
    const entry = this.answers[this.position] ?? { answer: ask() };
    this.answers[this.position++] = entry;
    return entry.answer;
  }
}

export class Recording implements Io {
  /** While set, the host hears nothing. */
  muted = false;
  private console: BufferedIo = bufferedIo();
  private readonly typed: Uint8Array[] = [];
  private inputEnded = false;
  private readonly reads = new Track<Uint8Array>();
  private readonly fileReads = new Track<Uint8Array | undefined>();
  private readonly fileWrites = new Track<boolean>();
  private readonly opens = new Track<OpenFile | undefined>();
  private readonly times = new Track<number>();
  private readonly unclosed = new Set<OpenFile>();
  readonly now: Io["now"];

  constructor(private readonly host: Host) {
    const now = host.now?.bind(host);
    this.now = now && ((): number => this.times.next(now));
  }

  /** Starts again from the first answer. */
  rewind(): void {
    for (const track of [this.reads, this.fileReads, this.fileWrites, this.opens, this.times])
      track.position = 0;
    this.console = bufferedIo();
  }

  provide(input: string | Uint8Array): void {
    const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
    if (bytes.length > 0) this.typed.push(bytes);
  }

  endInput(): void {
    this.inputEnded = true;
  }

  output(): Uint8Array {
    return this.console.output();
  }

  closeFiles(): void {
    for (const file of this.unclosed) file.close();
    this.unclosed.clear();
  }

  read(max: number): Uint8Array {
    return this.reads.next(() => {
      const bytes = this.typed.shift();
      if (bytes === undefined && !this.inputEnded) throw new Starved();
      if (bytes !== undefined && bytes.length > max) this.typed.unshift(bytes.subarray(max));
      return bytes?.subarray(0, max) ?? new Uint8Array(0);
    });
  }

  write(bytes: Uint8Array): void {
    this.console.write(bytes);
    if (!this.muted) this.host.write?.(bytes);
  }

  writeError(bytes: Uint8Array): void {
    this.console.write(bytes);
    if (!this.muted) (this.host.writeError ?? this.host.write)?.call(this.host, bytes);
  }

  sleep(milliseconds: number): void {
    if (!this.muted) this.host.sleep?.(milliseconds);
  }

  open(path: string, mode: FileMode): OpenFile | undefined {
    return this.opens.next(() => {
      const file = this.host.open?.(path, mode);
      if (file === undefined) return undefined;
      this.unclosed.add(file);
      return {
        read: (max) => this.fileReads.next(() => file.read(max)),
        write: (bytes) => this.fileWrites.next(() => file.write(bytes)),
        close: (): void => {
          if (this.unclosed.delete(file)) file.close();
        },
      };
    });
  }
}
