import {
  type Block,
  type Builtin,
  type Callable,
  type Declarations,
  STRING_CAPACITY,
  type Variable
} from './model.js'

/** The names that a style has defined so far. */
export class Scope {
  readonly names: Map<string, Callable>
  readonly functions = new Map<string, Block>()
  readonly fields = new Map<string, number>()
  readonly macros = new Map<string, string>()
  readonly globals: (number | string)[] = []
  readonly entryVariables: (number | string)[] = []
  private innerBlocks = 0
  private firstClosed: Block | undefined = undefined

  constructor(builtins: Builtin[]) {
    this.names = new Map(builtins.map((builtin) => [builtin.name, builtin]))
    this.addField('crossref')
    this.addVariable('sort.key$', 'string', 'entry')
    this.addVariable('entry.max$', 'integer', 'global', STRING_CAPACITY.entry)
    this.addVariable('global.max$', 'integer', 'global', STRING_CAPACITY.global)
  }

  addField(name: string): void {
    const index = this.fields.size
    this.fields.set(name, index)
    this.names.set(name, {kind: 'field', name, index, missing: {kind: 'missing', name}})
  }

  addVariable(
    name: string,
    type: Variable['type'],
    scope: Variable['scope'],
    value: number | string = type === 'integer' ? 0 : ''
  ): void {
    const values = scope === 'global' ? this.globals : this.entryVariables
    this.names.set(name, {kind: 'variable', name, type, scope, index: values.length})
    values.push(value)
  }

  addFunction(name: string): Block {
    const block = createBlock(name)
    this.functions.set(name, block)
    this.names.set(name, block)
    return block
  }

  /** What has been declared so far. */
  declarations(): Declarations {
    const [types, fields, macros] = [
      new Map(this.functions),
      new Map(this.fields),
      new Map(this.macros)
    ]
    const vocabulary = {types: new Set(types.keys()), fields: new Set(fields.keys()), macros}
    return {types, fields, macros, vocabulary}
  }

  noteClosed(block: Block): void {
    this.firstClosed ??= block
  }

  /** A function whose body was never reached runs the first code in BibTeX's memory. */
  leaveUndefined(block: Block): void {
    block.body = this.firstClosed?.body ?? []
    block.height = this.firstClosed?.height ?? 1
  }

  innerBlock(): Block {
    return createBlock(`'${this.innerBlocks++}`)
  }
}

function createBlock(name: string): Block {
  return {kind: 'block', name, body: [], height: 1}
}
