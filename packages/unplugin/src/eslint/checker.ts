// What TypeScript knows of a value, through the project's own checker. Its flags differ between versions, so only methods are used.

interface Type {
  isUnion(): this is { types: Type[] }
  isTypeParameter(): boolean
  getCallSignatures(): { getReturnType(): Type }[]
  getNumberIndexType(): Type | undefined
  getStringIndexType(): Type | undefined
}

interface Checker {
  getTypeFromTypeNode(node: object): Type
  getNonNullableType(type: Type): Type
  getApparentType(type: Type): Type
  getPropertiesOfType(type: Type): { name: string }[]
  getTypeOfSymbol(symbol: object): Type
  getIndexInfosOfType(type: Type): unknown[]
  isArrayLikeType(type: Type): boolean
  typeToString(type: Type): string
}

/** What typescript-eslint's parser gives a rule. There is no program unless it is set to read types. */
export interface Services {
  program?: { getTypeChecker(): Checker } | null
  esTreeNodeToTSNodeMap?: { get(node: object): { typeArguments?: object[] } | undefined }
}

/** The types that a value may have. Where nothing is known, there is no `Typed`. */
export class Typed {
  readonly #checker: Checker
  readonly #types: Type[]

  constructor(checker: Checker, types: Type[]) {
    this.#checker = checker
    this.#types = types
      .map((type) => checker.getNonNullableType(type))
      .flatMap((type) => (type.isUnion() ? type.types : type))
  }

  #propertiesOf(type: Type): { name: string }[] {
    return this.#checker.getPropertiesOfType(this.#checker.getApparentType(type))
  }

  /** Whether the type lists all its names. A Map, a function, a record and `any` do not. */
  #isClosed(type: Type): boolean {
    const names = this.#propertiesOf(type).map(({ name }) => name)
    const indexes = this.#checker.getIndexInfosOfType(type).length - Number(!!type.getNumberIndexType())
    return (
      names.length > 0 &&
      indexes === 0 &&
      !type.isTypeParameter() &&
      type.getCallSignatures().length === 0 &&
      !(names.includes('get') && names.includes('has'))
    )
  }

  #of(types: (Type | undefined)[]): Typed | undefined {
    return types.length > 0 && types.every((type) => !!type) ? new Typed(this.#checker, types) : undefined
  }

  /** Every name that the value may have, if that is known. */
  names(): string[] | undefined {
    if (this.#types.length === 0 || !this.#types.every((type) => this.#isClosed(type))) return undefined
    return this.#types.flatMap((type) => this.#propertiesOf(type).map(({ name }) => name))
  }

  member(key: string | number): Typed | undefined {
    if (!this.names()) return this.#of(this.#types.map((type) => type.getStringIndexType()))
    const found = this.#types.flatMap((type) => {
      const property = this.#propertiesOf(type).find(({ name }) => name === `${key}`)
      if (!property) return typeof key === 'number' ? [type.getNumberIndexType()] : []
      const declared = this.#checker.getTypeOfSymbol(property)
      // A template calls a function that it finds.
      return this.#checker.getNonNullableType(declared).getCallSignatures()[0]?.getReturnType() ?? declared
    })
    return this.#of(found)
  }

  item(): Typed | undefined {
    return this.#of(this.#types.map((type) => (this.isList() ? type.getNumberIndexType() : undefined)))
  }

  isList(): boolean {
    return this.#types.every((type) => this.#checker.isArrayLikeType(type))
  }

  toString(): string {
    return this.#types.map((type) => this.#checker.typeToString(type)).join(' | ')
  }
}

export function typeArgumentOf(services: Services | undefined, tag: object): Typed | undefined {
  const written = services?.program && services.esTreeNodeToTSNodeMap?.get(tag)?.typeArguments?.[0]
  if (!written) return undefined
  const checker = services.program!.getTypeChecker()
  return new Typed(checker, [checker.getTypeFromTypeNode(written)])
}
