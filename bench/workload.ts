// biome-ignore lint/suspicious/noExplicitAny: each workload has its own kind of input
export type Contender<Input = any> = (input: Input) => unknown

// biome-ignore lint/suspicious/noExplicitAny: as above
export interface Workload<Input = any> {
  name: string
  inputs: Input[]
  ours: Contender<Input>
  /** What a competent person would write or install instead. */
  baseline: Contender<Input>
  /** The library that the baseline calls. Without one, it is hand-written code. */
  library?: string
  /** Workloads that do nearly the same work count once in a mean. The default is the name. */
  job?: string
  peers?: Record<string, Contender<Input>>
  /** Brings results to one form, where contenders differ only in spelling. */
  normalize?: (result: never) => unknown
}

export function workload<Input>(
  name: string,
  inputs: Input[],
  ours: (input: Input, ...none: never[]) => unknown,
  baseline: Contender<NoInfer<Input>>,
  more: Pick<Workload<NoInfer<Input>>, 'library' | 'job' | 'peers' | 'normalize'> = {},
): Workload {
  return { name, inputs, ours, baseline, ...more }
}
