// Lines up the contenders of every workload, and checks that they agree.
import { deepStrictEqual } from 'node:assert'
import { compile } from 'prefmt'
import { printf } from 'prefmt/syntaxes'
import type { Entry } from './measure.ts'
import { load, type Mode, type Program } from './modes.ts'
import { draws, sweepBaseline } from './sweep.ts'
import type { Contender } from './workload.ts'

export type Group = 'lines' | 'main' | 'everyday' | 'sweep'

export interface Trial {
  name: string
  group: Group
  library?: string | undefined
  job: string
  baseline: Entry
  inputs: unknown[]
  ours: Partial<Record<Mode, Contender>>
  peers: Record<string, Contender>
  /** What every contender must give. */
  expected: Contender
  normalize?: (result: never) => unknown
}

function sweepTrials(programs: [Mode, Program][]): Trial[] {
  const compiled = programs.filter(([mode]) => mode !== 'closures')
  return draws.map(({ template, inputs }, i) => {
    // The baseline writes another text, so the closure back end is the witness here.
    const isPrintf = template.startsWith('%')
    const witness = compile(template, { codegen: false, syntax: isPrintf ? printf : undefined })
    return {
      name: template,
      group: 'sweep',
      job: 'sweep',
      baseline: [sweepBaseline.call, sweepBaseline.inputs],
      inputs,
      ours: Object.fromEntries(compiled.map(([mode, { sweep }]) => [mode, sweep[i]])),
      peers: {},
      expected: (input) => witness(isPrintf ? input.x : input),
    }
  })
}

function workloadTrials(group: Exclude<Group, 'sweep'>, programs: [Mode, Program][], quick: boolean): Trial[] {
  return programs[0]![1].groups[group].map(
    ({ name, library, job = name, inputs, baseline, peers = {}, normalize }, i) => ({
      name,
      group,
      library,
      job,
      baseline: [baseline, inputs],
      inputs,
      ours: Object.fromEntries(programs.map(([mode, { groups }]) => [mode, groups[group][i]!.ours])),
      peers: quick ? {} : peers,
      expected: baseline,
      normalize,
    }),
  )
}

function check({ name, inputs, ours, peers, expected, normalize = (result) => result }: Trial): void {
  const contenders = Object.entries({ ...ours, ...peers })
  for (const input of inputs) {
    const wanted = normalize(expected(input) as never)
    for (const [who, contender] of contenders) {
      const result = normalize(contender(input) as never)
      if (result !== wanted) deepStrictEqual({ name, who, result }, { name, who, result: wanted })
    }
  }
}

/** Every trial runs here, whichever are timed later, so shared helpers have seen all kinds of value, as in an application. */
export async function prepareTrials(quick: boolean): Promise<Trial[]> {
  const modes: Mode[] = quick ? ['generated'] : ['generated', 'precompiled', 'closures']
  const programs: [Mode, Program][] = []
  for (const mode of modes) programs.push([mode, await load(mode)])
  const trials = [
    ...workloadTrials('lines', programs, quick),
    ...workloadTrials('main', programs, quick),
    ...workloadTrials('everyday', programs, quick),
    ...sweepTrials(programs),
  ]
  trials.forEach(check)
  return trials
}
