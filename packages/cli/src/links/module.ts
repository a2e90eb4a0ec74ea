// Writes the module of links: one export for each name, and under them as much of the runtime as they use.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  chooseRoutes,
  manifestOf,
  parametersOf,
  writeHost,
  type Candidates,
  type Endpoint,
  type Engine,
  type Plan,
  type ReverseContext,
  type RouteChoice,
} from '@urlconf/core/internal';
import { key, literal } from '../literals';
import { qualifiersOf } from '../names';
import { Converters, PURE, type OwnModule } from './converters';
import { identifiersFor } from './identifiers';
import { plainCode, RouteWriter, TooOdd } from './routes';
import { describeLink, signatureOf } from './signatures';

export const HEADER = '// Written by `urlconf links`. Run that again when the routes change.';

export interface LinksOptions extends RouteChoice {
  readonly isTypeScript: boolean;
  /** What the module imports for a route that needs the whole reverser. */
  readonly browserEntry: string;
  /** With the specifier by which the module imports it. */
  readonly own?: OwnModule & { readonly specifier: string };
  note(this: void, line: string): void;
}

const JS_OPTIONS = `/**
 * @template [Query=Readonly<Record<string, unknown>>]
 * @typedef {{ query?: Query | Iterable<readonly [string, unknown]> | null, fragment?: string | number | null, language?: string | null, currentApp?: string | null, absolute?: boolean | null }} $Options
 */`;

export function writeLinks(engine: Engine, context: ReverseContext, options: LinksOptions): string {
  return new ModuleWriter(engine, context, options).write();
}

class ModuleWriter {
  private readonly converters: Converters;
  private readonly chosen: ReadonlySet<Endpoint>;
  private readonly endpoints = new Map<Plan, Endpoint>();
  /** The namespaces of each instance, the innermost first. */
  private readonly instances: readonly string[];
  /** The applications that have an instance of another name. */
  private readonly sharedApps: ReadonlySet<string>;

  constructor(
    private readonly engine: Engine,
    private readonly context: ReverseContext,
    private readonly options: LinksOptions,
  ) {
    const { endpoints } = engine.table;
    const isChosen = chooseRoutes('links', endpoints, { only: options.only, except: options.except });
    this.converters = new Converters(options.own);
    this.chosen = new Set(endpoints.filter((each) => each.qualifiedName !== undefined && isChosen(each)));
    for (const endpoint of this.chosen)
      for (const plan of engine.reverser.finder.plansFor(endpoint)) this.endpoints.set(plan, endpoint);
    const hidesNothing = options.only === undefined && options.except === undefined;
    const paths = (hidesNothing ? endpoints : [...this.chosen]).flatMap(({ namespaces }) =>
      namespaces.map((_, depth) => namespaces.slice(0, depth + 1).join(':')),
    );
    this.instances = [...new Set(paths)].sort((a, b) => b.split(':').length - a.split(':').length);
    this.sharedApps = new Set(
      endpoints.flatMap(({ destination: { appNames, namespaces } }) =>
        appNames.filter((app, depth) => app !== namespaces[depth]),
      ),
    );
  }

  write(): string {
    const spellings = [...this.chosen].flatMap((endpoint) =>
      qualifiersOf(endpoint).map((start) => start + endpoint.entry.name),
    );
    const names = [...new Set(spellings)].filter((name) => this.everyPlanFor(name).length > 0).sort();
    const identifiers = identifiersFor(names, this.options.note);
    const links = names.map((name) => {
      try {
        return this.declare(name, identifiers.get(name) as string);
      } catch (cause) {
        throw new Error(`cannot write the link for '${name}': ${(cause as Error).message}`, { cause });
      }
    });
    return [
      `${HEADER}\n/* eslint-disable */`,
      ...this.preamble(links.join('\n')),
      ...links,
      ...(links.length > 0 ? [] : ['export {};']),
    ].join('\n\n');
  }

  private find(name: string, currentApp?: string): Candidates | undefined {
    return this.engine.reverser.finder.find(name, currentApp);
  }

  /** Without those of custom resolvers, and of routes that were left out. */
  private plansIn(candidates: Candidates | undefined): Plan[] {
    return candidates?.plans.filter((plan) => this.endpoints.has(plan)) ?? [];
  }

  /** In whichever instance a call may choose. */
  private everyPlanFor(name: string): Plan[] {
    return [this.find(name), ...this.instancesFor(name).map(([, each]) => each)].flatMap((each) => this.plansIn(each));
  }

  private declare(name: string, identifier: string): string {
    const usual = this.find(name);
    const others = this.instancesFor(name);
    const plans = this.everyPlanFor(name);
    const type = signatureOf(plans, this.converters);
    const pairs = others.map(([instance, each]) => `[${literal(instance)}, ${this.linkCode(name, each)}]`);
    const own = this.linkCode(name, usual);
    const code = pairs.length > 0 ? `${PURE}$inInstances(${[own, ...pairs].join(', ')})` : own;

    const { isTypeScript } = this.options;
    const shown = this.plansIn(usual).length > 0 ? this.plansIn(usual) : plans;
    const endpoints = shown.map((plan) => this.endpoints.get(plan) as Endpoint).reverse();
    const lines = [...describeLink(name, endpoints), ...(isTypeScript ? [] : [`@type {${type}}`])];
    const comment = ['/**', ...lines.map((line) => ` * ${line.replaceAll('*/', '*\\/')}`), ' */'].join('\n');
    return `${comment}\nexport const ${identifier}${isTypeScript ? `: ${type}` : ''} = ${code};`;
  }

  /** The values of `currentApp` that lead to other routes than the namespace around them does. */
  private instancesFor(name: string): [string, Candidates | undefined][] {
    const routesFor = (currentApp: string): Plan[] => this.plansIn(this.find(name, currentApp || undefined));
    const hasChoice = name
      .split(':')
      .slice(0, -1)
      .some((space) => this.sharedApps.has(space));
    return (hasChoice ? this.instances : [])
      .filter((instance) => routesFor(instance)[0] !== routesFor(instance.replace(/:?[^:]*$/, ''))[0])
      .map((instance) => [instance, this.find(name, instance)]);
  }

  private linkCode(name: string, candidates: Candidates | undefined): string {
    try {
      const { byLanguage } = candidates ?? {};
      if (!byLanguage) return this.routesCode(name, this.plansIn(candidates));
      const codeIn = (language?: string): string => this.routesCode(name, this.plansIn(byLanguage.get(language)));
      const pairs = candidates?.languages.map((language) => `[${literal(language)}, ${codeIn(language)}]`) ?? [];
      return `${PURE}$inLanguages(${[literal(this.engine.table.languages), codeIn(), ...pairs].join(', ')})`;
    } catch (error) {
      if (!(error instanceof TooOdd)) throw error;
      return this.wholeCode(name, this.plansIn(candidates));
    }
  }

  private routesCode(name: string, plans: readonly Plan[]): string {
    const { converters, context } = this;
    if (plans.length === 1 && plainCode(plans[0])) return plainCode(plans[0]) as string;
    const routes = [
      ...plans.map((plan) => plainCode(plan) ?? new RouteWriter(plan, context).code(converters, plan.tieBreakers)),
      // As on the server, the extra kwargs that Django's reverse does not see have the last turn.
      ...plans
        .filter((plan) => plan.extrasDiffer)
        .map((plan) => new RouteWriter(plan, context).code(converters, plan.extraKwargs)),
    ];
    return `${PURE}$link(${[literal(name), ...routes].join(', ')})`;
  }

  private wholeCode(name: string, plans: readonly Plan[]): string {
    const { engine, context, converters } = this;
    const endpoints = new Set(plans.map((plan) => this.endpoints.get(plan) as Endpoint));
    const site = { scriptPrefix: context.prefix || undefined, origin: originOf(context) };
    const { manifest, converters: needed } = manifestOf(engine.table, site, (each) => endpoints.has(each), false);
    const registered = plans.flatMap(({ constraints }) =>
      parametersOf(constraints).flatMap(({ converter }) => converter ?? []),
    );
    const given = [...needed].map(([each, object]) => {
      const inPath = registered.find((converter) => converter.name === each);
      return `${key(each)}: ${inPath ? converters.codeFor(inPath) : converters.ownCode(each, object)}`;
    });
    const constraints = manifest.constraints.map((description) => converters.constraintCode(description));
    const cast = this.options.isTypeScript && given.length > 0 ? ' as never' : '';
    const options = `{ converters: { ${given.join(', ')} }${cast}, constraints: [${constraints.join(', ')}] }`;
    // The manifest has these routes alone, so their own name leads to them whatever `currentApp` says.
    const [{ qualifiedName }] = endpoints;
    this.options.note(
      `The link for '${name}' needs the whole reverser, which adds about 20 kB to a page that uses it.`,
    );
    return `${PURE}$whole(${literal(qualifiedName)}, () => $createReverser(${literal(manifest)}, ${options}))`;
  }

  /** The imports, the constants and the declarations of the runtime that the code refers to. */
  private preamble(code: string): string[] {
    const { isTypeScript, browserEntry, own } = this.options;
    const runtime = JSON.parse(readFileSync(join(__dirname, 'runtime.json'), 'utf8')) as Record<
      string,
      { ts: string; js: string }
    >;
    const textOf = (name: string): string =>
      Object.hasOwn(runtime, name) ? runtime[name][isTypeScript ? 'ts' : 'js'] : '';
    // Users' text is left out, since it may look like one of those names.
    const used = new Set(namesIn(code.replace(/^ \* (?!@type).*|'(?:\\.|[^'\\])*'/gm, '')));
    for (const name of used) for (const other of namesIn(textOf(name))) used.add(other);
    const given: Record<string, string> = {
      $createReverser: `import { createReverser as $createReverser } from ${literal(browserEntry)};`,
      $own: `import * as $own from ${literal(own?.specifier)};`,
      $PREFIX: `const $PREFIX = ${literal(this.context.prefix)};`,
      $ORIGIN: `const $ORIGIN${isTypeScript ? ': string | undefined' : ''} = ${literal(originOf(this.context))};`,
      ...(!isTypeScript && { $Options: JS_OPTIONS }),
    };
    return [...Object.entries(given), ...Object.keys(runtime).map((name) => [name, textOf(name)])].flatMap(
      ([name, text]) => (used.has(name) && text !== '' ? text : []),
    );
  }
}

const namesIn = (code: string): string[] => code.match(/\$[a-z]\w*/gi) ?? [];

const originOf = ({ origin }: ReverseContext): string | undefined =>
  origin && `${origin.scheme}://${writeHost(origin)}`;
