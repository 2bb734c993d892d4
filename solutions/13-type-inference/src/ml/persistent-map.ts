// A map that is never changed: `with` makes a new one, which shares nearly all of the old.
//
// It is a tree in which each node holds an entry, and the next two bits of a key's hash say which
// child to try. Reading and adding both take logarithmic time.

interface Branch<T> {
  key: string;
  value: T;
  children: (Branch<T> | undefined)[];
}

export class PersistentMap<T> {
  constructor(private readonly root?: Branch<T>) {}

  get(key: string): T | undefined {
    let branch = this.root;
    for (let bits = hash(key); branch && branch.key !== key; bits >>>= 2) {
      branch = branch.children[bits & 3];
    }
    return branch?.value;
  }

  with(key: string, value: T): PersistentMap<T> {
    return new PersistentMap(insert(this.root, hash(key), key, value));
  }
}

function insert<T>(branch: Branch<T> | undefined, bits: number, key: string, value: T): Branch<T> {
  if (!branch || branch.key === key) return { key, value, children: branch?.children ?? [] };
  const children = branch.children.slice();
  children[bits & 3] = insert(children[bits & 3], bits >>> 2, key, value);
  return { key: branch.key, value: branch.value, children };
}

/** FNV-1a, with the high bits folded into the low ones, which are used first. */
function hash(key: string): number {
  let bits = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) bits = Math.imul(bits ^ key.charCodeAt(i), 0x01000193);
  return bits ^ (bits >>> 16);
}
