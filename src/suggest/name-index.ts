import { append } from '../base/collections.js';
import { wordsOf } from './likeness.js';

const MOST_ANSWERS = 60;
/** A search reads no more entries than this, so thousands of broken references stay quick. */
const MOST_READ = 3000;

function triplesOf(name: string): Set<string> {
  const letters = ` ${wordsOf(name).join('')} `;
  return new Set(Array.from({ length: Math.max(letters.length - 2, 0) }, (_, at) => letters.slice(at, at + 3)));
}

/** Finds the items whose names share the most with a given one, without looking at all of them. */
export class NameIndex<Item> {
  private readonly itemsByName = new Map<string, Item[]>();
  private readonly namesByTriple = new Map<string, string[]>();

  constructor(items: Iterable<Item>, nameOf: (item: Item) => string) {
    for (const item of items) append(this.itemsByName, nameOf(item), item);
    for (const name of this.itemsByName.keys())
      for (const triple of triplesOf(name)) append(this.namesByTriple, triple, name);
  }

  /** Items of one name are listed together, the most promising name first. */
  like(name: string): (readonly Item[])[] {
    const lists = Array.from(triplesOf(name), (triple) => this.namesByTriple.get(triple) ?? []);
    const shared = new Map<string, number>();
    let read = 0;
    for (const list of lists.sort((a, b) => a.length - b.length)) {
      if ((read += list.length) > MOST_READ) break;
      for (const each of list) shared.set(each, (shared.get(each) ?? 0) + 1);
    }
    if (this.itemsByName.has(name)) shared.set(name, Infinity);
    return [...shared]
      .filter(([each, count]) => 2 * count >= Math.min(each.length, lists.length) - 1)
      .sort(([a, inA], [b, inB]) => inB - inA || a.length - b.length)
      .slice(0, MOST_ANSWERS)
      .map(([each]) => this.itemsByName.get(each) ?? []);
  }
}
