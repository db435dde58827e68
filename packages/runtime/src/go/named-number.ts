/** A month or a weekday: it prints as its name, and counts as its number. */
export class NamedNumber {
  readonly number: number
  readonly name: string

  constructor(number: number, name: string) {
    this.number = number
    this.name = name
  }

  String(): string {
    return this.name
  }

  toString(): string {
    return this.name
  }
}

export const unnamed = (value: unknown): unknown => (value instanceof NamedNumber ? value.number : value)
