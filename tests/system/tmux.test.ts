// Live output in a real pseudo-terminal.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { projectWith } from '../support/folder.ts'

/** A shell in a tmux of its own, which has started a program. */
function session(program) {
  const cwd = projectWith({
    'main.js': `import { live } from 'prefmt/node'\nconst pause = () => new Promise((go) => setTimeout(go, 5))\n${program}`,
  })
  const tmux = (...args) =>
    execFileSync('tmux', ['-S', join(cwd, 'socket'), '-f', '/dev/null', ...args], { cwd, encoding: 'utf8' })
  tmux('new-session', '-d', '-x', '40', '-y', '8', 'env PS1=% bash --norc')
  onTestFinished(() => tmux('kill-server'))
  tmux('send-keys', `clear; ${process.execPath} main.js; echo exit $?`, 'Enter')
  const lines = () =>
    tmux('capture-pane', '-p', '-S', '-')
      .split('\n')
      .filter((line) => /^(?:row|log|exit|frame)/.test(line))
  return {
    tmux,
    shows: (expected) => expect.poll(lines, { timeout: 20_000 }).toEqual(expected),
    hasCursor: () => tmux('display', '-p', '#{cursor_flag}').trim() === '1',
  }
}

test('logs stay, and a tall frame leaves no copies in the scrollback', async () => {
  const { shows } = session(`
    const rows = (n) => Array.from({ length: 12 }, (_, i) => 'row ' + i + ' of ' + n).join('\\n')
    const view = live('{text}', { text: rows(0) }, { interval: 0 })
    for (let n = 1; n <= 9; n++) {
      if (n % 4 === 0) (n === 4 ? console.log : console.error)('log', n)
      view.update({ text: rows(n) })
      await pause()
    }
    view.done()`)
  await shows(['log 4', 'log 8', ...Array.from({ length: 12 }, (_, i) => `row ${i} of 9`), 'exit 0'])
})

test('Ctrl-Z and Ctrl-C work during synchronous work, and leave the cursor visible', async () => {
  const { tmux, shows, hasCursor } = session(`live('frame {n}', { n: 1 }).update({ n: 2 }); for (;;);`)
  await shows(['frame 2'])
  tmux('send-keys', 'C-z')
  await shows(['frame 2', 'exit 148'])
  expect(hasCursor()).toBe(true)
  tmux('send-keys', 'fg', 'Enter')
  await expect.poll(() => tmux('display', '-p', '#{pane_current_command}')).toMatch(/node/)
  tmux('send-keys', 'C-c')
  await expect.poll(() => tmux('display', '-p', '#{pane_current_command}')).toMatch(/bash/)
  tmux('send-keys', 'echo exit $?', 'Enter')
  await shows(['frame 2', 'exit 148', 'exit 130'])
  expect(hasCursor()).toBe(true)
})

test('a narrower window leaves no stale lines', async () => {
  const { tmux, shows } = session(`
    console.log('\\n\\n')
    const view = live('{text}', { text: 'frame ' + 'x'.repeat(30) })
    process.stdout.once('resize', () => view.done({ text: 'frame last' }) ?? clearInterval(timer))
    const timer = setInterval(() => {}, 99)`)
  await shows([`frame ${'x'.repeat(30)}`])
  tmux('resize-window', '-x', '20')
  await shows(['frame last', 'exit 0'])
})
