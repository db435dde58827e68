// Compares what a release's tests give today with the list of deliberate corrections.

export interface Outcome {
  /** Below `tests/`. */
  file: string
  test: string
  /** The vitest project, such as `closures`. */
  mode: string
  failure?: string
}

export interface Correction {
  reason: string
  /** The names of the tests that differ, by file. */
  tests: Record<string, string[]>
  /** The only modes in which they differ. The default is all. */
  modes?: string[]
}

const entryOf = ({ file, test }: Pick<Outcome, 'file' | 'test'>) => `${JSON.stringify(file)}: [${JSON.stringify(test)}]`

/** A message for each failure that is not listed, and for each listed test that does not fail. */
export function faultsOf(outcomes: Outcome[], corrections: Correction[], isPartial: boolean): string[] {
  const faults: string[] = []
  const listed = new Set<Outcome>()
  for (const { reason, tests, modes } of corrections) {
    if (!reason?.trim()) faults.push(`a correction has no reason: ${JSON.stringify(tests)}`)
    for (const [file, names] of Object.entries(tests)) {
      const ofFile = outcomes.filter((outcome) => outcome.file === file && (modes?.includes(outcome.mode) ?? true))
      if (isPartial && ofFile.length === 0) continue
      for (const test of names) {
        const runs = ofFile.filter((outcome) => outcome.test === test)
        if (runs.length === 0) faults.push(`${entryOf({ file, test })} is listed, but no such test ran`)
        for (const mode of new Set(runs.map((run) => run.mode))) {
          // Rows of a table may share a name. The name is then listed once for each row that differs.
          const failed = runs.find((run) => run.mode === mode && run.failure && !listed.has(run))
          if (failed) listed.add(failed)
          else faults.push(`${entryOf({ file, test })} is listed, but does not differ (${mode})`)
        }
      }
    }
  }

  const unlisted = new Map<string, Outcome[]>()
  for (const outcome of outcomes) {
    if (outcome.failure && !listed.has(outcome))
      unlisted.set(entryOf(outcome), [...(unlisted.get(entryOf(outcome)) ?? []), outcome])
  }
  for (const [entry, runs] of unlisted) {
    faults.push(`${entry} fails (${runs.map(({ mode }) => mode).join(', ')})\n${runs[0]!.failure!.slice(0, 2000)}`)
  }
  return faults
}
