import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A layer imports only from those before it.
const LAYERS = [
  'common',
  'task',
  'format',
  'grade',
  'generate',
  'solve',
  'files',
  'process',
  'best',
  'report',
  'picture',
  'page',
  'judges',
  'cli',
  'commands',
  'library',
  'testing',
];
// grade/ can tell the official inputs, and neither the solver nor anything that it imports may.
const BLIND = ['generate', 'solve'];
// These layers also run in a browser.
const CORE = ['common', 'task', 'format', 'grade', 'generate'];
const COMMANDS = readdirSync(new URL('src/commands', import.meta.url))
  .filter((name) => !name.endsWith('.test.ts'))
  .map((name) => name.replace(/\.ts$/, ''));
const PACKED_CODE = [
  'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]:not(:has(SpreadElement))',
  'ForStatement > VariableDeclaration[declarations.length>1]',
  'ForStatement > SequenceExpression',
  'ForStatement[test]:matches([init=null], [update=null])',
  ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
  ':matches(ForStatement, ForOfStatement, WhileStatement) > :matches(IfStatement, ForStatement, ForOfStatement).body',
];
const TESTS = ['**/*.test.ts', 'src/testing/**'];

/** A folder `depth` levels inside a layer reaches src/ with one step more, so a subfolder may share a layer's name. */
function layerRule(layer, depth) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...(BLIND.includes(layer) ? ['grade'] : [])].join('|');
  const patterns = [
    {
      regex: `^(\\.\\./){${depth + 1}}((${later})/|main[^/]*$)`,
      message: 'A layer imports only from earlier ones, and the solver never from grade/.',
    },
  ];
  if (CORE.includes(layer)) {
    patterns.push({ regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'The core imports nothing from Node.' });
  }
  if (layer === 'commands') {
    const toCommands = depth === 0 ? '\\./' : `(\\.\\./){${depth}}`;
    patterns.push({ regex: `^${toCommands}(${COMMANDS.join('|')})[/.]`, message: 'No command imports another.' });
  }
  return {
    files: [`src/${layer}/${'*/'.repeat(depth)}*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const layerRules = LAYERS.slice(0, -1).flatMap((layer) => [0, 1, 2, 3].map((depth) => layerRule(layer, depth)));

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'no-console': 'error' },
  },
  {
    ignores: TESTS,
    rules: {
      curly: ['error', 'multi-line'],
      'no-cond-assign': ['error', 'always'],
      'no-nested-ternary': 'error',
      'no-restricted-syntax': ['error', ...PACKED_CODE.map((selector) => ({ selector, message: 'One step a line.' }))],
    },
  },
  layerRules,
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      // An import names the .js file that its .ts file becomes.
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  {
    files: ['src/files/source/*.ts'],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: ['../pairing/*'] }] },
  },
);
