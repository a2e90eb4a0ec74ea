import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, type OutputConfiguration } from 'commander';
import { check } from './commands/check';
import { resolve } from './commands/resolve';
import { reverse } from './commands/reverse';
import { routes } from './commands/routes';
import { types } from './commands/types';
import { load, type Loaded } from './load';
import type { Outcome } from './output';

// From a git install, this file is in dist/cli of the root package.
const PACKAGE_FILE = __dirname.endsWith('dist') ? '../package.json' : '../../package.json';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function createProgram(finish: (outcome: Outcome) => void, output: OutputConfiguration): Command {
  const { version } = JSON.parse(readFileSync(join(__dirname, PACKAGE_FILE), 'utf8')) as { version: string };
  const program = new Command('urlconf')
    .configureOutput(output)
    .version(version)
    .description(
      'Looks into a table of routes. <file> is a TypeScript or JavaScript module that exports urlpatterns, a dispatcher or a router.',
    )
    .showSuggestionAfterError();

  /** `run` is given the loaded table and the command, whose first argument is the file. */
  const add = (
    usage: string,
    description: string,
    run: (loaded: Loaded, command: Command) => Outcome | Promise<Outcome>,
  ): Command => {
    const command = program
      .command(usage)
      .description(description)
      .option('--export <name>', 'the export to read')
      .option('--tsconfig <file>', 'in place of the nearest tsconfig.json');
    return command.action(async () => finish(await run(await load(command.args[0], command.opts()), command)));
  };

  add('routes <file>', 'list every route: full pattern, qualified name, methods, view', (loaded, command) =>
    routes(loaded, command.opts()),
  )
    .option('--tree', 'show the includes as a tree')
    .option('--json', 'print JSON');

  add('resolve <file> <url>', 'show which route takes a path or URL, or why each one did not', (loaded, command) =>
    resolve(loaded, command.args[1], command.opts()),
  ).option('--method <name>', 'the request method', 'GET');

  add('reverse <file> <name> [params...]', 'build a URL from key=value or positional parameters', (loaded, command) =>
    reverse(loaded, command.args[1], command.args.slice(2), command.opts()),
  )
    .option('--current-app <namespace>', 'the instance to prefer')
    .option('--language <tag>', 'the language to reverse in');

  add('check <file>', 'report likely mistakes, and exit with 1 if there are any', (loaded, command) =>
    check(loaded, command.opts()),
  )
    .option('--templates <folder>', 'also check the links in these templates (repeatable)', collect)
    .option('--ignore <id>', 'leave out findings of this kind (repeatable)', collect)
    .option('--json', 'print JSON');

  add('manifest <file>', 'print the JSON that createReverser() reads', ({ urls }, command) => {
    const { only, except } = command.opts<{ only?: string[]; except?: string[] }>();
    return { text: JSON.stringify(urls.manifest({ only, except })) };
  })
    .option('--only <names>', "names to include, such as 'blog:*' (repeatable)", collect)
    .option('--except <names>', 'names to leave out (repeatable)', collect);

  add('types <file>', "write declarations that check req.reverse against the table's names", (loaded, command) =>
    types(loaded, command.args[0], command.opts()),
  )
    .option('--out <file>', 'the file to write, in place of printing')
    .option('--check', 'write nothing, and exit with 1 if that file is out of date')
    .option('--module <name>', 'the package that the app imports from, if <file> does not show it');

  return program;
}
