// As much of vitest's interface as the tests use, without its workers. Those take a second to start for each mutant.

type Task = (...args: unknown[]) => unknown

interface Group {
  beforeAll: Task[]
  afterAll: Task[]
  beforeEach: Task[]
  afterEach: Task[]
}

export interface Test {
  name: string
  groups: Group[]
  body: Task
}

const newGroup = (): Group => ({ beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] })

function setVariable(name: string, value?: string): void {
  if (value === undefined) delete process.env[name]
  else process.env[name] = value
}

/** `test` or `describe`, with their variants. */
function declaring(add: (name: string, body: Task) => void) {
  const variant = (isOn: unknown) => {
    const declare = (name: string, ...rest: unknown[]) =>
      isOn && add(name, rest.find((arg) => typeof arg === 'function') as Task)
    const each = (rows: unknown[]) => (name: string, body: Task) => {
      for (const row of rows) declare(name, () => (rows.every(Array.isArray) ? body(...(row as unknown[])) : body(row)))
    }
    return Object.assign(declare, { each })
  }
  return Object.assign(variant(true), { runIf: variant, skipIf: (isOff: unknown) => variant(!isOff) })
}

export class Suite {
  readonly tests: Test[] = []
  #declaring = [newGroup()]
  #entered: Group[] = []
  #cleanUps: Task[] = []

  /** What a test file imports from vitest, but for what works without a worker. */
  readonly api = {
    test: declaring((name, body) => this.tests.push({ name, body, groups: this.#declaring })),
    describe: declaring((_, body) => {
      const outer = this.#declaring
      this.#declaring = [...outer, newGroup()]
      body()
      this.#declaring = outer
    }),
    vi: {
      stubEnv: (name: string, value?: string) => {
        const before = process.env[name]
        this.#cleanUps.unshift(() => setVariable(name, before))
        setVariable(name, value)
      },
      // The end of each test does it.
      unstubAllEnvs: () => {},
    },
    onTestFinished: (task: Task) => this.#cleanUps.push(task),
    ...Object.fromEntries(
      Object.keys(newGroup()).map((hook) => [
        hook,
        (task: Task) => this.#declaring.at(-1)![hook as keyof Group].push(task),
      ]),
    ),
  }

  /** Leaves the groups that are not among these, and enters the rest. */
  async enter(groups: Group[]): Promise<void> {
    while (this.#entered.some((group) => !groups.includes(group)))
      for (const task of this.#entered.pop()!.afterAll) await task()
    for (const group of groups.slice(this.#entered.length)) {
      this.#entered.push(group)
      for (const task of group.beforeAll) await task()
    }
  }

  async run({ groups, body }: Test): Promise<void> {
    await this.enter(groups)
    try {
      for (const task of groups.flatMap((group) => group.beforeEach)) await task()
      await body()
    } finally {
      for (const task of [...groups.flatMap((group) => group.afterEach), ...this.#cleanUps.splice(0)]) await task()
    }
  }
}
