/** Declares `unequal`, pairs of containers that differ, and `equal`. Needs `library`. */
export const PAIRS = `
const { BasicString, UnorderedMap, UnorderedMultiMap, UnorderedMultiSet, UnorderedSet } = library;
const makers = [
  (items) => new library.Vector(items.map((id) => ({ id }))),
  (items) => new BasicString(items.join('')),
  (items) => new UnorderedSet(items.map((id) => ({ id }))),
  (items) => new UnorderedMultiSet(items),
  (items) => new UnorderedMap(items.map((id) => [{}, id])),
  (items) => new UnorderedMultiMap(items.map((id) => ['key', id])),
];
const unequal = makers.map((make) => [make([1, 1, 2]), make([1, 2, 2])]);
const equal = makers.map((make) => [make([1, 1, 2]), make([1, 1, 2])]);
`;
