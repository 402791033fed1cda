/** E + p, where p is one component of a momentum and `rest2` is E² − p². It keeps its digits if p is near −E. */
export function lightCone(energy: number, p: number, rest2: number): number {
  return p < 0 ? rest2 / (energy - p) : energy + p;
}
