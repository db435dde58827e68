// A vitest reporter that writes an Outcome for each test. Its own JSON reporter does not say which project ran a test.
import { writeFileSync } from 'node:fs'
import type { Outcome } from './corrections.ts'

interface Fault {
  message: string
  diff?: string
}

interface Suite {
  fullName?: string
  errors(): Fault[]
}

interface TestModule extends Suite {
  relativeModuleId: string
  project: { name: string }
  children: {
    allSuites(): Iterable<Suite>
    allTests(): Iterable<{ fullName: string; result(): { state: string; errors?: Fault[] } }>
  }
}

const textOf = (faults: Fault[]) =>
  faults.map(({ message, diff }) => (diff ? `${message}\n${diff}` : message)).join('\n')

function* outcomesOf(module: TestModule): Iterable<Outcome> {
  const place = { file: module.relativeModuleId, mode: module.project.name }
  // A file that cannot load, or a hook that fails, leaves no failed test behind.
  for (const suite of [module, ...module.children.allSuites()]) {
    if (suite.errors().length > 0)
      yield { ...place, test: suite.fullName ?? '(the file)', failure: textOf(suite.errors()) }
  }
  for (const test of module.children.allTests()) {
    const { state, errors = [] } = test.result()
    if (state === 'passed') yield { ...place, test: test.fullName }
    else if (state !== 'skipped') yield { ...place, test: test.fullName, failure: textOf(errors) || state }
  }
}

export default class Reporter {
  onTestRunEnd(modules: TestModule[], unhandled: Fault[]): void {
    const outcomes = modules.flatMap((module) => [...outcomesOf(module)])
    if (unhandled.length > 0)
      outcomes.push({ file: '', mode: '', test: '(outside any test)', failure: textOf(unhandled) })
    writeFileSync(process.env.PREFMT_OUTCOMES!, JSON.stringify(outcomes))
  }
}
