/** The tail of a message that offers the known name nearest to a mistyped one, or '' when none is near. */
export function suggest(name: string, known: Iterable<unknown>): string {
  let hint = ''
  // Two edits cover a swap of neighbours; a very short name is near everything.
  let least = Math.min(name.length, 3)
  for (const candidate of known) {
    const spelled = String(candidate)
    const distance = editDistance(name, spelled)
    if (distance < least && candidate !== name) {
      least = distance
      hint = `. Did you mean "${spelled}"?`
    }
  }
  return hint
}

function editDistance(from: string, to: string): number {
  const letters = [...to.slice(-99).toLowerCase()]
  let row = [...[...letters, ''].keys()]
  for (const letter of from.slice(-99).toLowerCase()) {
    const next = [row[0]! + 1]
    for (let i = 0; i < letters.length; i++) {
      next.push(Math.min(row[i]! + +(letter !== letters[i]), row[i + 1]! + 1, next[i]! + 1))
    }
    row = next
  }
  return row.pop()!
}
