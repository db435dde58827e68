export type Rgb = readonly [red: number, green: number, blue: number]

const CUBE_STEPS = [0, 95, 135, 175, 215, 255]

/** The colour of an entry in xterm's palette. */
export function rgbOf(entry: number): Rgb {
  if (entry >= 232) return gray(8 + (entry - 232) * 10)
  if (entry >= 16) {
    const step = (place: number) => CUBE_STEPS[Math.floor((entry - 16) / place) % 6]!
    return [step(36), step(6), step(1)]
  }
  if (entry === 7 || entry === 8) return gray(entry === 7 ? 229 : 127)
  const lit = entry < 8 ? 205 : 255
  return [entry & 1 ? lit : 0, entry & 2 ? lit : 0, entry & 4 ? lit : 0]
}

const gray = (shade: number): Rgb => [shade, shade, shade]

/** The entry from `first` to `last` that looks most like the colour. */
export function nearestEntry([red, green, blue]: Rgb, first: number, last: number): number {
  let nearest = first
  let least = Infinity
  for (let entry = first; entry <= last; entry++) {
    const other = rgbOf(entry)
    const distance = (other[0] - red) ** 2 + (other[1] - green) ** 2 + (other[2] - blue) ** 2
    if (distance < least) {
      least = distance
      nearest = entry
    }
  }
  return nearest
}
