// The package's entries. The build, and `exports` and `typesVersions` in package.json, all follow from these lists.

/** What runs in an application: each subpath, and its file below `dist/` without the extension. */
export const APPLICATION_ENTRIES: Record<string, string> = {
  '.': 'runtime/entries/index',
  ...Object.fromEntries(
    ['syntaxes', 'node', 'errors', 'html', 'sql', 'sql/node', 'helpers'].map((name) => [
      `./${name}`,
      `runtime/entries/${name.replace('/', '-')}`,
    ]),
  ),
  './compiler': 'compiler/index',
}

/** What runs in a build tool, and so only in Node. */
export const TOOL_ENTRIES: Record<string, string> = {
  ...Object.fromEntries(
    ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild', 'rsbuild', 'bun', 'farm', 'loader', 'next'].map(
      (name) => [`./${name}`, `unplugin/bundlers/${name}`],
    ),
  ),
  './eslint': 'unplugin/eslint/index',
}

/** Declares the types of imported template files. It has no code. */
export const FILE_TYPES = 'unplugin/files'

/** The folder of each loader's copy, in the order in which a loader tries the conditions. */
const COPIES = {
  'edge-light': 'edge/',
  workerd: 'edge/',
  module: '',
  'module-sync': 'node/',
  bun: 'node/',
  require: 'cjs/',
  node: 'node/',
  default: '',
}

const mapValues = <From, To>(object: Record<string, From>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

/** The fields of package.json that list the entries. `typesVersions` is for a `moduleResolution` that ignores `exports`. */
export function entryFields() {
  const exports = {
    ...mapValues(APPLICATION_ENTRIES, (file) => ({
      types: { require: `./dist/cjs/${file}.d.ts`, default: `./dist/${file}.d.ts` },
      ...mapValues(COPIES, (folder) => `./dist/${folder}${file}.js`),
    })),
    ...mapValues(TOOL_ENTRIES, (file) => `./dist/${file}.js`),
    './files': { types: `./dist/${FILE_TYPES}.d.ts` },
    './package.json': './package.json',
  }
  const declared = {
    ...mapValues(APPLICATION_ENTRIES, (file) => `cjs/${file}`),
    ...TOOL_ENTRIES,
    './files': FILE_TYPES,
  }
  const subpaths = Object.entries(declared).filter(([subpath]) => subpath !== '.')
  return {
    exports,
    typesVersions: {
      '*': Object.fromEntries(subpaths.map(([subpath, file]) => [subpath.slice(2), [`./dist/${file}.d.ts`]])),
    },
  }
}
