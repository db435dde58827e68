import { compile } from 'prefmt'
import type { Timing } from './speed.ts'

const LEFT = 90
/** The length of a bar that is as slow as the baseline. */
const UNIT = 220
const LONGEST = 1.8
const ROW = 40

const chart = compile(
  `<svg xmlns="http://www.w3.org/2000/svg" width="780" height="{height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1b1f27">
<title>Time of prefmt and of the fastest peer, as a share of the baseline's</title>
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="{unit}" y="22" text-anchor="middle">baseline = 1; shorter is faster</text>
<line x1="{unit}" x2="{unit}" y1="30" y2="{bottom}" stroke="#98a2b3" stroke-dasharray="4 3"/>
{#each groups as group}
<text x="{group.x}" y="{group.y}" text-anchor="end" font-weight="600">{group.name}</text>
{/each}
{#each bars as bar}
<rect x="{left}" y="{bar.y}" width="{bar.width:.1f}" height="15" rx="2" fill="{bar.fill}"/>
<text x="{bar.end:.1f}" y="{bar.y}" dy="12" stroke="#fff" stroke-width="4" paint-order="stroke">{bar.share:.2f} {bar.name}{#if bar.cut} (bar cut short){/if}</text>
{/each}
</svg>
`,
  { escape: 'html' },
)

/** Generated code beside the fastest peer, if there is one, for each main workload. */
export function chartOf(all: Timing[]): string {
  const timings = all.filter(({ group }) => group === 'main')
  const bar = (name: string, share: number, y: number, fill: string) => {
    const width = Math.min(share, LONGEST) * UNIT
    return { name, share, y, fill, width, end: LEFT + width + 6, cut: share > LONGEST }
  }
  const top = (i: number) => 38 + i * ROW
  return chart({
    left: LEFT,
    unit: LEFT + UNIT,
    bottom: top(timings.length) - 6,
    height: top(timings.length) + 6,
    groups: timings.map(({ name }, i) => ({ name, x: LEFT - 10, y: top(i) + 20 })),
    bars: timings.flatMap(({ ours, peers: [fastest] }, i) => [
      bar('prefmt', ours.generated!, top(i), '#2454d6'),
      ...(fastest ? [bar(...fastest, top(i) + 17, '#b9c0cc')] : []),
    ]),
  })
}
