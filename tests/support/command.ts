import { join } from 'node:path'
import { folderWith, node, repository } from './folder.ts'

export const COMMAND = join(repository, 'dist/cli/main.js')

export const prefmt = (args, input = undefined, options = {}) =>
  node([COMMAND, ...args], { ...(input === undefined ? { stdio: ['ignore', 'pipe', 'pipe'] } : { input }), ...options })

/** Runs the command in a folder that has these files. */
export const prefmtAmong = (files, ...args) => prefmt(args, undefined, { cwd: folderWith(files) })

export const prints = (stdout) => ({ stdout, stderr: '', status: 0 })

/** What was printed, and the lines of the input that were reported. */
export const withFaults = ({ stdout, stderr, status }) => ({
  stdout,
  lines: Array.from(stderr.matchAll(/, line (\d+):/g), ([, line]) => Number(line)),
  status,
})
