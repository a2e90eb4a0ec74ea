// docs/reference.md must have an entry for every public name, option and command. The lists come from the product.
// An entry is a table's row, and its names are those in its first cell.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { createProgram } from '../packages/cli/src/program';

// The real module finds its package from the built file's place.
jest.mock('../packages/cli/src/installation', () => ({ VERSION: '0.0.0' }));

const ROOT = path.join(__dirname, '..');

/** Types whose members need entries, besides every type of options. */
const OBJECTS = [
  'Reverse',
  'Dispatcher',
  'DjangoRouter',
  'RouterMembers',
  'RequestExtensions',
  'Context',
  'ResolverMatch',
  'AdmittedVisitor',
];

/** The name that each piece of code begins with, so `path(route, target)` gives `path`. */
const namesIn = (text: string) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => /^[\w-]*/.exec(code)![0]);

const page = fs.readFileSync(path.join(ROOT, 'docs/reference.md'), 'utf8');

/** Each row as its cells, and each cell as its names. */
const rowsIn = (text: string) => (text.match(/^\|.*/gm) ?? []).map((row) => row.split('|').slice(1).map(namesIn));

const chapter = (title: string) => page.split(/^## /m).find((text) => text.startsWith(`${title}\n`)) ?? '';

/** The rows of the sections that name this type outside their tables. */
const rowsAbout = (type: string) =>
  [chapter('Options'), chapter('Members')]
    .flatMap((text) => text.split(/^### /m))
    .filter((section) => namesIn(section.replace(/^\|.*/gm, '')).includes(type))
    .flatMap(rowsIn);

const hasEntry = (rows: string[][][], name: string) => rows.some(([names]) => names.includes(name));

/** The source of each entry that the root package exports. */
function publicEntries(): string[] {
  const { exports } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8')) as {
    exports: Record<string, { types?: string }>;
  };
  return Object.values(exports).flatMap(({ types }) =>
    types ? path.join(ROOT, types.replace(/dist\/(\w+)\/(\w+)\.d\.ts$/, 'packages/$1/src/$2.ts')) : [],
  );
}

describe('the reference', () => {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.base.json'), (file) => ts.sys.readFile(file));
  const entries = publicEntries();
  const program = ts.createProgram(entries, ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options);
  const checker = program.getTypeChecker();
  const exported = entries.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
  );

  function membersOf(symbol: ts.Symbol): string[] {
    const type = checker.getDeclaredTypeOfSymbol(
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
    return (type.isUnion() ? type.types : [type])
      .flatMap((each) => checker.getPropertiesOfType(each))
      .map(({ name }) => name)
      .filter((name) => !name.startsWith('__@')); // Symbols
  }

  test('has every export of every entry', () => {
    const names = [...new Set(exported.map(({ name }) => name))];
    const rows = rowsIn(chapter('Exports'));

    expect(names).toEqual(expect.arrayContaining(['path', 'createRouter', 'addUrlTag', 'AskOptions', ...OBJECTS]));
    expect(names.filter((name) => !hasEntry(rows, name))).toEqual([]);
  });

  test('has every option and member, in a section that names its type', () => {
    const types = exported
      .filter(({ name }) => /Options$|^RouteChoice$/.test(name) || OBJECTS.includes(name))
      .map((symbol) => ({ name: symbol.name, members: membersOf(symbol) }));
    const missing = types.flatMap(({ name, members }) =>
      members.filter((member) => !hasEntry(rowsAbout(name), member)).map((member) => `${name}.${member}`),
    );

    expect(types.filter(({ members }) => members.length === 0)).toEqual([]);
    expect([...new Set(missing)]).toEqual([]);
  });

  test('has every command, and every flag beside the commands that take it', () => {
    const { commands, options } = createProgram(() => {}, {});
    const rows = rowsIn(chapter('The command'));
    // A flag's second cell names its commands. If it names none, the flag is for all of them.
    const rowsFor = (command: string) => rows.filter(([, owners]) => owners.length === 0 || owners.includes(command));
    const missing = commands.flatMap((command) => [
      ...(hasEntry(rows, command.name()) ? [] : [command.name()]),
      ...command.options
        .filter(({ long }) => !hasEntry(rowsFor(command.name()), long!))
        .map(({ long }) => `${command.name()} ${long}`),
    ]);

    expect(commands).not.toEqual([]);
    expect([...missing, ...options.map(({ long }) => long!).filter((flag) => !hasEntry(rows, flag))]).toEqual([]);
  });
});
