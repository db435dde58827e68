/** So many updates of the same names are drawn at once, before the interval holds them back. */
const BURST = 4

/**
 * Decides whether to draw an update now. Blocking work can follow any update, and no timer runs during it. So only a
 * run of quick updates to the same names has to wait.
 */
export function pacer(interval: number): (names: string) => number {
  const dueTimes = new Map<string, number>()
  /** The milliseconds to wait, or 0. */
  return (names) => {
    const now = performance.now()
    const due = Math.max(dueTimes.get(names) ?? now, now)
    const wait = due - now - (BURST - 1) * interval
    if (wait > 0) return wait
    if (dueTimes.size > 100) dueTimes.clear()
    dueTimes.set(names, due + interval)
    return 0
  }
}
