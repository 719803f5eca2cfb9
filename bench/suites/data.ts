export function sequence(size: number): number[] {
  return Array.from({ length: size }, (_, index) => index);
}
