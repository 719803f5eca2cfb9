// The baseline only gains. A line whose type was widened stays in it, and is held against its successor.

/** Each turns a recorded line into today's, which accepts every program that the old one did. */
const WIDENINGS: [RegExp, string][] = [
  [/=> IterableIterator</, '=> LoopIterator<'],
  [/(List\.(?:sort|reverse): .*=> )void$/, '$1List<T>'],
  [/ extends Source\b/g, ' extends Iterable<unknown>'],
  [/(type \w*Source = .*)TypedArray \| (.*)/, '$1$2 | TypedItems<unknown>'],
  [/popBack\(\): unknown;/, 'pushBack: unknown;'],
  [/\(TypedArray & ArrayLike<T>\)$/, 'TypedItems<T>'],
  [/(type Output = .*TypedItems<T>)$/, '$1 | Inserter<T>'],
  [
    /pushBack: unknown; \}\) \| Range/,
    'pushBack: unknown; }) | (Iterable<unknown> & { begin(): ForwardIterator<unknown>; slice: unknown; }) | Range',
  ],
  [/trace\?: "mutations"/, 'trace?: "auto" | "mutations"'],
  [/new Vector<T>/, 'new Vector<T, Storage extends Block = Block>'],
  [/(Vector\.clone: .*)Vector<T>/, '$1Vector<T, Block>'],
  [/(release: (?:new )?Vector\b.*: )Vector<T>/, '$1Vector<T, Storage>'],
  [
    /Vector\.data: .*/,
    'Vector.data: <Known extends Block = Block>(this: Vector<T, Known>) => DataOf<T, Known>',
  ],
];

/** Every code has a line of its own, so the other lines need not change with each new one. */
export function withCodesNamed(line: string): string {
  return line.replace(/"index-out-of-range"(?: \| "[a-z-]+")+/g, 'ViolationCode');
}

export function widened(line: string): string {
  return WIDENINGS.reduce((text, [from, to]) => text.replace(from, to), withCodesNamed(line));
}
