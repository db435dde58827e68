// Characters that stand for something else while markup is read. The template's own are replaced first.

/** A value that is not empty. */
export const VALUE = '\0'

/** A character that cannot be told, such as that of an entity which is not listed here. */
export const UNTOLD = '\x03'

/** After this, `\s` matches only what HTML calls white space. U+0001 is a space to a script, and U+0002 ends its line. */
export const normalized = (text: string): string =>
  text.replace(/\r\n?|[\0-\x03]|[^\S\t\n\f ]/g, (sign) =>
    sign[0] === '\r' ? '\n' : /[\u2028\u2029]/.test(sign) ? '\x02' : '\x01',
  )

const ENTITY = /&(?:#x([\da-f]+);?|#(\d+);?|(quot|amp|lt|gt)(?:;|(?![\w=]))|(\w+);)/gi
const NAMED: Record<string, string> = { quot: '"', amp: '&', lt: '<', gt: '>', apos: "'" }
const PAST_ASCII = /^(?:nbsp|hellip|copy|euro|.(?:acute|grave|uml|circ|dash|.quo))$/

/** An attribute's text, as a script or a URL gets it. */
export const decoded = (text: string): string =>
  text.replace(ENTITY, (_, hex, decimal, short, name) =>
    hex || decimal
      ? normalized(String.fromCharCode(Math.min(Number(decimal ?? `0x${hex}`), 0xfffd)))
      : short || name === 'apos'
        ? (NAMED[short ?? name] ?? UNTOLD)
        : PAST_ASCII.test(name)
          ? '\x01'
          : UNTOLD,
  )
