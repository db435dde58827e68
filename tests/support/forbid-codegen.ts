// Refuses prefmt's generated code as a content security policy would. Other libraries in the tests may still make theirs.
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    if (String(args.at(-1)).endsWith('return render;')) throw new EvalError('Code generation is forbidden')
    return new target(...args)
  },
})
