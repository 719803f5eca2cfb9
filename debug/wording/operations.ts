const PROPERTIES = new Set(['size', 'isEmpty', 'maxSize', 'capacity', 'index', 'value', 'value =']);

/** An operation's name as the user wrote it. */
export function showOperation(name: string): string {
  if (name === 'constructor') return 'the constructor';
  if (name === 'for…of') return name;
  return PROPERTIES.has(name) ? `.${name}` : `${name}()`;
}
