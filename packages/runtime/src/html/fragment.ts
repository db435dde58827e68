import { expected } from '../base/expect.ts'
import { MARKUP } from '../base/markup.ts'

/** Marks what `raw` has made. Other fragments hold values that were escaped for text, and so cannot stand in a tag. */
export const TRUSTED: unique symbol = /* @__PURE__ */ Symbol.for('prefmt.html.raw')

/** Markup that is not escaped again where it nests in text. `String(fragment)` is its text. */
export interface Html {
  readonly [MARKUP]: string
  toString(): string
  toJSON(): string
}

export class Fragment implements Html {
  readonly #markup: string

  constructor(markup: string) {
    this.#markup = markup
  }

  // A getter, so that a copy such as `{ ...fragment }` is no fragment.
  get [MARKUP](): string {
    return this.#markup
  }

  toString(): string {
    return this.#markup
  }

  toJSON(): string {
    return this.#markup
  }

  [/* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Html ${JSON.stringify(this.#markup)}`
  }
}

class RawFragment extends Fragment {
  get [TRUSTED](): true {
    return true
  }
}

/**
 * Makes a fragment of markup that you trust. Nothing in it is checked or escaped.
 * @example
 * String(html`<p>${raw('<br>')}</p>`) // '<p><br></p>'
 */
export function raw(markup: string | Html): Html {
  const text = typeof markup === 'string' ? markup : markup?.[MARKUP]
  return typeof text === 'string' ? new RawFragment(text) : expected('a string', markup)
}
