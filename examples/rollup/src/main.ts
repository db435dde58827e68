import { fmt, sprintf } from 'prefmt'

const bytes = new TextEncoder().encode('No parser was shipped in this bundle.')
const pairs = fmt<[Uint8Array]>`{#each 0 as byte sep " "}{byte:02x}{/each}`

for (let offset = 0; offset < bytes.length; offset += 16) {
  const line = bytes.subarray(offset, offset + 16)
  console.log(sprintf('%08x  %-47s  |%s|', offset, pairs(line), new TextDecoder().decode(line)))
}
