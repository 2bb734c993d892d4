// Finding each lab's code in whatever a student handed in.
//
// The surest sign wins: `labs/NN-name/src`, then `NN-name/src`, then `NN-name/index.ts`. Archives
// within are opened only while no wanted lab has been seen. If no lab is named anywhere and only one
// is being graded, the shallowest `index.ts` is taken to be it.

import { decodeText, InputError } from "@dragonet/harness/files";
import { checkSourceLimits, isSourceFile, type Sources } from "@dragonet/harness/run";
import { fingerprintSources } from "../../fingerprint.ts";
import { isArchiveName, openArchive } from "./archive.ts";
import { Budget, type File, type Folder, type Item, SUBMISSION_LIMITS } from "./tree.ts";

const MAX_ARCHIVE_DEPTH = 4;
const MAX_NOTES = 5;

interface Place<T extends Item> {
  item: T;
  parent: Place<Folder> | null;
  depth: number;
}

export interface FoundLab {
  sources: Sources;
  notes: string[];
  /** Where its code is on the disk, unless it is in an archive. */
  path?: string;
}

export class LabFinder {
  /** Why some of the upload could not be looked in. */
  readonly obstacles: string[] = [];
  private readonly copies = new Map<string, { rank: number; places: Place<Folder>[] }>();
  private readonly unnamed: Place<Folder>[] = [];
  private archives: Place<File>[] = [];
  private readonly budget = new Budget(SUBMISSION_LIMITS);

  private constructor(private readonly known: string[]) {}

  /** `known` is every lab that exists, and `wanted` those being graded. */
  static async of(item: Item, known: string[], wanted: string[]): Promise<LabFinder> {
    const finder = new LabFinder(known);
    const top = { parent: null, depth: 0 };
    if (item.kind === "ignored") throw new InputError(`${item.name} was not read: ${item.why}`);
    if (item.kind === "file") finder.archives.push({ ...top, item });
    else finder.walk({ ...top, item });
    for (let level = 1; finder.archives.length > 0; level++) {
      if (wanted.some((lab) => finder.copies.has(lab))) break;
      if (level > MAX_ARCHIVE_DEPTH) {
        throw new InputError(`it has archives within archives over ${MAX_ARCHIVE_DEPTH} deep`);
      }
      await finder.openArchives();
    }
    const [only, ...others] = wanted;
    if (only && others.length === 0 && finder.isEmpty) {
      for (const place of finder.unnamed) finder.addCopy(only, place.depth, place);
    }
    return finder;
  }

  get isEmpty(): boolean {
    return this.copies.size === 0;
  }

  /** Undefined if the lab is absent. Throws if there are copies that differ. */
  async read(lab: string): Promise<FoundLab | undefined> {
    const [first, ...others] = this.copies.get(lab)?.places ?? [];
    if (!first) return undefined;
    const found = await this.readFolder(first.item);
    for (const other of others) {
      const { sources } = await this.readFolder(other.item);
      if (fingerprintSources(sources) === fingerprintSources(found.sources)) continue;
      throw new InputError(
        `it has two copies of ${lab} that differ: ${pathOf(first)} and ${pathOf(other)}`,
      );
    }
    return found;
  }

  private walk(start: Place<Folder>): void {
    const pending = [start];
    for (const place of pending) {
      const { item, parent, depth } = place;
      const owner = item.name.toLowerCase() === "src" ? this.labCalled(parent?.item) : undefined;
      if (owner) {
        this.addCopy(owner, parent?.parent?.item.name.toLowerCase() === "labs" ? 0 : 1, place);
        continue;
      }
      for (const child of item.children()) {
        // What is in an archive was counted when it was opened.
        if (start.depth === 0) this.budget.countEntry();
        const below = { parent: place, depth: depth + 1 };
        if (child.kind === "folder") pending.push({ ...below, item: child });
        else if (child.kind === "file" && isArchiveName(child.name)) {
          this.archives.push({ ...below, item: child });
        } else if (/^index\.[jt]s$/i.test(child.name)) {
          const lab = this.labCalled(item);
          if (lab) this.addCopy(lab, 2, place);
          else this.unnamed.push(place);
        }
      }
    }
  }

  private async openArchives(): Promise<void> {
    const archives = this.archives;
    this.archives = [];
    for (const { item, parent, depth } of archives) {
      try {
        const { root } = await openArchive(item.name, await this.budget.read(item), this.budget);
        this.walk({ item: root, parent, depth: depth + 1 });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.obstacles.push(error.message);
      }
    }
  }

  private labCalled(folder: Folder | undefined): string | undefined {
    return this.known.find((id) => id.toLowerCase() === folder?.name.toLowerCase());
  }

  private addCopy(lab: string, rank: number, place: Place<Folder>): void {
    const best = this.copies.get(lab);
    if (!best || rank < best.rank) this.copies.set(lab, { rank, places: [place] });
    else if (rank === best.rank) best.places.push(place);
  }

  private async readFolder(root: Folder): Promise<FoundLab> {
    const sources: Sources = new Map();
    const notes: string[] = [];
    let bytes = 0;
    const budget = new Budget(SUBMISSION_LIMITS);
    const pending = [{ prefix: "", folder: root }];
    for (const { prefix, folder } of pending) {
      for (const item of folder.children()) {
        budget.countEntry();
        const path = prefix + item.name;
        if (item.kind === "folder") pending.push({ prefix: `${path}/`, folder: item });
        else if (!isSourceFile(path)) continue;
        else if (item.kind === "ignored") notes.push(`src/${path} was left out: ${item.why}`);
        else {
          bytes += item.size;
          checkSourceLimits(sources.size + 1, bytes);
          sources.set(path, decodeText(await this.budget.read(item)));
        }
      }
    }
    return { sources, notes: notes.slice(0, MAX_NOTES), path: root.path };
  }
}

function pathOf(place: Place<Folder>): string {
  const names: string[] = [];
  for (let at: Place<Folder> | null = place; at; at = at.parent) names.push(at.item.name);
  return names.slice(0, 12).reverse().filter(Boolean).join("/");
}
