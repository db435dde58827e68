import { describe, expect, test } from 'vitest'
import { faultsOf } from '../../scripts/releases/corrections.ts'

const passes = (test, mode = 'generated', file = 'a.ts') => ({ file, test, mode })
const fails = (...place) => ({ ...passes(...place), failure: 'why' })
const lists = (names, more = {}) => [{ reason: 'It was wrong.', tests: { 'a.ts': names }, ...more }]

describe("a release's tests, beside its corrections", () => {
  test.each([
    ['all pass', [passes('x')], []],
    ['a failure is listed', [fails('x'), fails('x', 'closures'), passes('y')], lists(['x'])],
    ['it is listed for its one mode', [fails('x'), passes('x', 'closures')], lists(['x'], { modes: ['generated'] })],
    ['one of two rows of a name is listed', [passes('x'), fails('x')], lists(['x'])],
  ])('are in order if %s', (_, outcomes, corrections) => {
    expect(faultsOf(outcomes, corrections, false)).toEqual([])
  })

  test.each([
    ['"a.ts": ["x"] fails (generated, closures)\nwhy', [fails('x'), fails('x', 'closures')], []],
    ['"b.ts": ["x"] fails', [fails('x'), fails('x', 'generated', 'b.ts')], lists(['x'])],
    ['fails (closures)', [fails('x'), fails('x', 'closures')], lists(['x'], { modes: ['generated'] })],
    ['fails (generated)', [fails('x'), fails('x')], lists(['x'])],
    ['does not differ (closures)', [fails('x'), passes('x', 'closures')], lists(['x'])],
    ['no such test ran', [], lists(['x'])],
    ['has no reason', [fails('x')], lists(['x'], { reason: '' })],
  ])('give the fault %j', (fault, outcomes, corrections) => {
    expect(faultsOf(outcomes, corrections, false)).toEqual([expect.stringContaining(fault)])
  })

  test('a partial run judges only the files that it ran', () => {
    expect(faultsOf([passes('x', 'generated', 'b.ts')], lists(['x']), true)).toEqual([])
    expect(faultsOf([passes('y')], lists(['x']), true)).toEqual([expect.stringContaining('no such test ran')])
  })
})
