import { println } from 'prefmt/node'
import { measureSizes } from './sizes.ts'

for (const size of await measureSizes()) {
  println('{name:<14}{bytes:>7,} of {budget:>6,} bytes{#if bytes > budget} {#red}over budget{/}{/if}', size)
  if (size.bytes > size.budget) process.exitCode = 1
}
