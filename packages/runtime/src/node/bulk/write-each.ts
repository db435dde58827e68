import { fail, type Options } from '@prefmt/compiler/entries/shared.ts'
import { Cache } from '../../base/cache.ts'
import { bind, type Render, snapshot } from '../../base/configure.ts'
import { expected } from '../../base/expect.ts'
import { cacheKeyOf } from '../../engine/cache-key.ts'
import { compileWith } from '../../engine/configured.ts'
import { native } from '../../native/language.ts'
import type { ChecksOf, InferringKeys, Needed, Settled, TemplateFor } from '../../types/api.ts'
import type { Inferring, Mistakes, Unless } from '../../types/checks.ts'
import type { ReadFields } from '../../types/fields.ts'
import type { WithRecords } from '../../types/values.ts'
import { type Batch, type Rendered, TextBatch } from './batch.ts'
import { Chunk } from './chunk.ts'
import { generateFill } from './fill.ts'
import type { ByteStream, WebByteStream } from './outlet.ts'
import { type Records, writeRecords } from './write-records.ts'

/** The one value that a template takes, if one is enough. */
type RecordOf<Values extends unknown[]> = Values extends []
  ? unknown
  : Values extends [unknown, unknown, ...unknown[]]
    ? never
    : Values[0]

export interface WriteEach {
  <Item>(stream: ByteStream | WebByteStream, render: (record: Item) => Rendered, records: Records<Item>): Promise<void>
  <
    Template extends string,
    const O extends Options = Record<never, never>,
    Given = never,
    Keys extends PropertyKey = never,
  >(
    stream: ByteStream | WebByteStream,
    template: TemplateFor<Template, Settled<O, Keys>>,
    records: (Records<RecordOf<Needed<Template, O>>> | (Records<Given> & Fitting<Given, Needed<Template, O>>)) &
      Faultless<Mistakes<[Given], ChecksOf<ReadFields<Template>, Settled<O, Keys>>>>,
    options?: (O & Readonly<Options>) | Inferring<O> | InferringKeys<Keys>,
  ): Promise<void>
}

type Faultless<Found> = Unless<Found, unknown, { mistake: Found extends [unknown, infer Message] ? Message : never }>

type Fitting<Given, Values> = [WithRecords<[Given], Values>] extends [never] ? never : unknown

const fills = /* @__PURE__ */ new Cache<{ fill: Render<number> | undefined; takesOptions: boolean }>()

function batchOf(template: string | Render, callerOptions?: Options): Batch {
  if (typeof template === 'function') {
    // To pass over an `escape` in silence would write values unescaped.
    if (callerOptions) fail('option', 'Options do not apply to a function. Give them where it is compiled')
    return new TextBatch(template)
  }
  if (typeof template !== 'string') expected('a template', template)
  const options = snapshot(callerOptions)
  const key = cacheKeyOf(options) + template
  let found = fills.get(key)
  if (!found) {
    const source = { text: template }
    const program = native.programOf(source, options)
    found = fills.set(key, { fill: generateFill(program, source, options), takesOptions: program.takesOptions })
  }
  if (!found.fill) return new TextBatch(compileWith(native, template, options))
  return new Chunk(found.takesOptions ? bind(found.fill, options) : found.fill)
}

/**
 * Writes a template for each record, straight into bytes. It adds nothing between records, and leaves the stream open.
 * @example
 * await writeEach(process.stdout, '{name:<8}{price:>8.2f}\n', [{ name: 'tea', price: 3.5 }])
 */
export const writeEach = (async (
  stream: ByteStream | WebByteStream,
  template: string | Render,
  records: Records<unknown>,
  options?: Options,
) => writeRecords(stream, batchOf(template, options), records)) as WriteEach
