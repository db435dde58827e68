/** The drivers agree only on a Buffer. Other bytes some would store as `{}` or `1,2,3`, or take for named parameters. */
export function withBytesAsBuffer(value: unknown): unknown {
  if (!(value instanceof ArrayBuffer || value instanceof Uint8Array)) return value
  const bytes = value instanceof Uint8Array ? value : new Uint8Array(value)
  return globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length) ?? bytes
}
