/** A seeded source of choices, so that every run times the same things. */
export function seeded(seed: number) {
  let state = seed
  const random = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
  const below = (limit: number): number => Math.floor(random() * limit)
  return {
    random,
    below,
    chance: (share: number): boolean => random() < share,
    pick: <T>(items: ArrayLike<T>): T => items[below(items.length)]!,
  }
}
