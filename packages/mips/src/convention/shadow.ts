// One number for every word of memory, zero until it is set. Pages appear only when needed.

const PAGE_BITS = 14;
export const PAGE_BYTES = 1 << PAGE_BITS;
const PAGE_WORDS = PAGE_BYTES / 4;

/** Gives the storage for the page that starts at an address, if it has any. */
type Storage = (address: number) => Int32Array | undefined;

export class Shadow {
  private readonly pages = new Map<number, Int32Array>();
  private storage: Storage | undefined = undefined;
  // Most accesses fall in the same page as the one before.
  private lastNumber = -1;
  private lastPage: Int32Array | undefined = undefined;

  get(address: number): number {
    return this.page(address)?.[(address >>> 2) % PAGE_WORDS] ?? 0;
  }

  set(address: number, value: number): void {
    const page = this.page(address) ?? (value === 0 ? undefined : this.addPage());
    if (page !== undefined) page[(address >>> 2) % PAGE_WORDS] = value;
  }

  /** From now on, uses storage that translated code shares. */
  moveInto(storage: Storage): void {
    for (const [number, page] of this.pages) {
      const shared = storage(number * PAGE_BYTES);
      shared?.set(page);
      this.pages.set(number, shared ?? page);
    }
    this.storage = storage;
    this.lastNumber = -1;
  }

  private page(address: number): Int32Array | undefined {
    const number = address >>> PAGE_BITS;
    if (number !== this.lastNumber) this.turnTo(number);
    return this.lastPage;
  }

  private turnTo(number: number): void {
    this.lastNumber = number;
    this.lastPage = this.pages.get(number);
    if (this.lastPage !== undefined) return;
    this.lastPage = this.storage?.(number * PAGE_BYTES);
    if (this.lastPage !== undefined) this.pages.set(number, this.lastPage);
  }

  /** Adds the page that was just looked for. */
  private addPage(): Int32Array {
    this.lastPage = new Int32Array(PAGE_WORDS);
    this.pages.set(this.lastNumber, this.lastPage);
    return this.lastPage;
  }
}
