import { append } from '../base/collections.js';
import { splitWords } from './similarity.js';

const MAX_RESULTS = 60;
/** A search reads no more entries than this, so thousands of broken references stay quick. */
const MAX_ENTRIES_READ = 3000;

function listTrigrams(name: string): Set<string> {
  const letters = ` ${splitWords(name).join('')} `;
  return new Set(
    Array.from({ length: Math.max(letters.length - 2, 0) }, (_, offset) => letters.slice(offset, offset + 3)),
  );
}

/** A trigram index: finds the items with names similar to a given one, without comparing it to all of them. */
export class NameIndex<Item> {
  private readonly itemsByName = new Map<string, Item[]>();
  private readonly names: string[];
  /** Holds indexes into `names`, which are faster to count than strings. */
  private readonly namesByTrigram = new Map<string, number[]>();
  /** Scratch space for `findSimilar`: the number of shared trigrams per name. All zero between searches. */
  private readonly counts: Uint32Array;

  constructor(items: Iterable<Item>, getName: (item: Item) => string) {
    for (const item of items) append(this.itemsByName, getName(item), item);
    this.names = [...this.itemsByName.keys()];
    this.counts = new Uint32Array(this.names.length);
    this.names.forEach((name, nameIndex) =>
      listTrigrams(name).forEach((trigram) => append(this.namesByTrigram, trigram, nameIndex)),
    );
  }

  /** Returns one array of items per similar name, the most similar name first. */
  findSimilar(name: string): (readonly Item[])[] {
    const postingLists = Array.from(listTrigrams(name), (trigram) => this.namesByTrigram.get(trigram) ?? []);
    const { names, counts } = this;
    const matchedIndexes: number[] = [];
    let entriesRead = 0;
    for (const postingList of postingLists.sort((a, b) => a.length - b.length)) {
      entriesRead += postingList.length;
      if (entriesRead > MAX_ENTRIES_READ) break;
      for (const nameIndex of postingList) {
        const count = counts[nameIndex] ?? 0;
        if (count === 0) matchedIndexes.push(nameIndex);
        counts[nameIndex] = count + 1;
      }
    }
    const matches: [name: string, count: number][] = this.itemsByName.has(name) ? [[name, Infinity]] : [];
    for (const nameIndex of matchedIndexes) {
      const candidate = names[nameIndex] ?? '';
      const count = counts[nameIndex] ?? 0;
      if (candidate !== name && 2 * count >= Math.min(candidate.length, postingLists.length) - 1)
        matches.push([candidate, count]);
      counts[nameIndex] = 0;
    }
    return matches
      .sort(([a, countA], [b, countB]) => countB - countA || a.length - b.length)
      .slice(0, MAX_RESULTS)
      .map(([candidate]) => this.itemsByName.get(candidate) ?? []);
  }
}
