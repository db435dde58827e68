import { setTimeout as sleep } from 'node:timers/promises'
import { live, println } from 'prefmt/node'

const services = [
  { name: 'api', region: 'Zürich', state: 'up', colour: 'green', requests: 1_204_331, errors: 0.0004 },
  { name: 'search 🔎', region: '東京', state: 'slow', colour: 'yellow', requests: 88_412, errors: 0.0213 },
  { name: 'billing', region: '서울', state: 'down', colour: 'red', requests: 907, errors: 0.75 },
]

println(
  `{#table("<<<>>", "box")}
{#bold}Service\tRegion\tState\tRequests\tErrors{/}
{#each services as s}
{s.name|cyan}\t{s.region}\t{s.state|style(s.colour)}\t{s.requests:,}\t{s.errors:.2%|dim}
{/each}
{/}`,
  { services },
)

const size = 48_000_000
const download = live('{share|bar(24)|hex("#ff8700")} {share:>4.0%|bold} {#dim}{done|bytes} of {size|bytes}{/}', {
  size,
})
for (let step = 0; step <= 40; step++) {
  download.update({ share: step / 40, done: (size * step) / 40 })
  await sleep(30)
}
download.done()
