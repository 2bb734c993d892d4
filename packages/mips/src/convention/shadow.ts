// One number for every word of memory, zero until it is set. Pages appear only when needed.

const PAGE_BITS = 14;
const PAGE_WORDS = 1 << (PAGE_BITS - 2);

export class Shadow {
  private readonly pages = new Map<number, Int32Array>();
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

  private page(address: number): Int32Array | undefined {
    const number = address >>> PAGE_BITS;
    if (number !== this.lastNumber && this.pages.size > 0) this.lastPage = this.pages.get(number);
    this.lastNumber = number;
    return this.lastPage;
  }

  /** Adds the page that was just looked for. */
  private addPage(): Int32Array {
    this.lastPage = new Int32Array(PAGE_WORDS);
    this.pages.set(this.lastNumber, this.lastPage);
    return this.lastPage;
  }
}
