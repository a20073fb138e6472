import { append } from '../base/collections.js';
import { splitWords } from './similarity.js';

const MAX_RESULTS = 60;
/** A search reads no more entries than this, so thousands of broken references stay quick. */
const MAX_ENTRIES_READ = 3000;

function listTrigrams(name: string): Set<string> {
  const letters = ` ${splitWords(name).join('')} `;
  return new Set(Array.from({ length: Math.max(letters.length - 2, 0) }, (_, at) => letters.slice(at, at + 3)));
}

/** Finds the items whose names share the most with a given one, without looking at all of them. */
export class NameIndex<Item> {
  private readonly itemsByName = new Map<string, Item[]>();
  private readonly names: string[];
  /** Names go by their numbers here, which are quicker to count. */
  private readonly namesByTrigram = new Map<string, number[]>();
  private readonly counts: Uint32Array;

  constructor(items: Iterable<Item>, nameOf: (item: Item) => string) {
    for (const item of items) append(this.itemsByName, nameOf(item), item);
    this.names = [...this.itemsByName.keys()];
    this.counts = new Uint32Array(this.names.length);
    this.names.forEach((name, number) =>
      listTrigrams(name).forEach((triple) => append(this.namesByTrigram, triple, number)),
    );
  }

  /** Items of one name are listed together, the most promising name first. */
  findSimilar(name: string): (readonly Item[])[] {
    const lists = Array.from(listTrigrams(name), (triple) => this.namesByTrigram.get(triple) ?? []);
    const { names, counts } = this;
    const met: number[] = [];
    let read = 0;
    for (const list of lists.sort((a, b) => a.length - b.length)) {
      if ((read += list.length) > MAX_ENTRIES_READ) break;
      for (const number of list) {
        const count = counts[number] ?? 0;
        if (count === 0) met.push(number);
        counts[number] = count + 1;
      }
    }
    const shared: [name: string, count: number][] = this.itemsByName.has(name) ? [[name, Infinity]] : [];
    for (const number of met) {
      const each = names[number] ?? '';
      const count = counts[number] ?? 0;
      if (each !== name && 2 * count >= Math.min(each.length, lists.length) - 1) shared.push([each, count]);
      counts[number] = 0;
    }
    return shared
      .sort(([a, inA], [b, inB]) => inB - inA || a.length - b.length)
      .slice(0, MAX_RESULTS)
      .map(([each]) => this.itemsByName.get(each) ?? []);
  }
}
