const PROPERTIES = new Set([
  'size',
  'isEmpty',
  'maxSize',
  'capacity',
  'bucketCount',
  'loadFactor',
  'maxLoadFactor',
  'index',
  'key',
  'value',
]);

/** An operation's name as the user wrote it. */
export function showOperation(name: string): string {
  if (name === 'constructor') return 'the constructor';
  if (name === 'for…of') return name;
  return PROPERTIES.has(name) || name.endsWith('=') ? `.${name}` : `${name}()`;
}
