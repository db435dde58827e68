// biome-ignore lint/suspicious/noExplicitAny: each workload has its own kind of input
export type Contender<Input = any> = (input: Input) => unknown

// biome-ignore lint/suspicious/noExplicitAny: as above
export interface Workload<Input = any> {
  name: string
  inputs: Input[]
  ours: Contender<Input>
  /** What a competent person would write or install instead. */
  baseline: Contender<Input>
  /** As a share of the baseline's time. */
  target?: number
  peers?: Record<string, Contender<Input>>
  /** Brings results to one form, where contenders differ only in spelling. */
  normalize?: (result: never) => unknown
}

export function workload<Input>(
  name: string,
  inputs: Input[],
  ours: (input: Input, ...none: never[]) => unknown,
  baseline: Contender<NoInfer<Input>>,
  more: Pick<Workload<NoInfer<Input>>, 'target' | 'peers' | 'normalize'> = {},
): Workload {
  return { name, inputs, ours, baseline, ...more }
}
