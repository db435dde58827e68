/**
 * The key of an HTML fragment's text. Registered, so that a second copy of the package knows our fragments; a symbol, so
 * that no JSON can pose as one.
 */
export const MARKUP: unique symbol = /* @__PURE__ */ Symbol.for('prefmt.html')
