import { Command } from 'commander';
import { check } from './commands/check';
import { resolve } from './commands/resolve';
import { reverse } from './commands/reverse';
import { routes } from './commands/routes';
import { load, type Loaded } from './load';
import type { Outcome } from './output';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function createProgram(finish: (outcome: Outcome) => void): Command {
  const program = new Command('urlconf')
    .description(
      'Looks into a table of routes. <file> is a TypeScript or JavaScript module that exports urlpatterns, a dispatcher or a router.',
    )
    .showSuggestionAfterError();

  /** `run` is given the loaded table and the command, whose first argument is the file. */
  const add = (usage: string, description: string, run: (loaded: Loaded, command: Command) => Outcome): Command => {
    const command = program.command(usage).description(description).option('--export <name>', 'the export to read');
    return command.action(async () =>
      finish(run(await load(command.args[0], command.opts<{ export?: string }>().export), command)),
    );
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
    .option('--ignore <id>', 'leave out findings of this kind (repeatable)', collect)
    .option('--json', 'print JSON');

  add('manifest <file>', 'print the JSON that createReverser() reads', ({ urls }, command) => {
    const { only, except } = command.opts<{ only?: string[]; except?: string[] }>();
    return { text: JSON.stringify(urls.manifest({ only, except })) };
  })
    .option('--only <names>', "names to include, such as 'blog:*' (repeatable)", collect)
    .option('--except <names>', 'names to leave out (repeatable)', collect);

  return program;
}
