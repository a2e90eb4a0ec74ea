// Writes the module of links: the routes in written order, the three exports that serve them all, and under those as
// much of the runtime as they use.
import {
  appendTo,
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
  type Router,
} from '@urlconf/core/internal';
import { LINKS_HEADER } from '../generated-file';
import { key, literal, oneLine } from '../literals';
import { qualifiersOf } from '../names';
import { Constants } from './constants';
import { Converters, type OwnModule } from './converters';
import { namesUsedBy, objectCode, PURE, readRuntime } from './declarations';
import { identifiersFor } from './identifiers';
import { MatchTable } from './match-table';
import { routerPathOf } from './paths';
import { plainCode, RouteWriter, TooOdd, type Surroundings } from './routes';
import { defaultsSignatureOf, describeLink, signatureOf } from './signatures';

export interface LinksOptions extends RouteChoice {
  readonly isTypeScript: boolean;
  /** What the module imports for a route that needs the whole reverser. */
  readonly browserEntry: string;
  /** With the specifier by which the module imports it. */
  readonly own?: OwnModule & { readonly specifier: string };
  note(this: void, line: string): void;
}

export function writeLinks(router: Router, options: LinksOptions): string {
  return new ModuleWriter(router, options).write();
}

const commentOf = (lines: readonly string[]): string =>
  ['/**', ...lines.map((line) => ` * ${line.replaceAll('*/', '*\\/')}`), ' */'].join('\n');

class ModuleWriter {
  private readonly engine: Engine;
  private readonly converters: Converters;
  private readonly constants: Constants;
  private readonly matchTable: MatchTable;
  /** By each name that has a link. */
  private readonly identifiers: ReadonlyMap<string, string>;
  /** The routes that the module has anything of, by their names and in written order. One with no name stands alone. */
  private readonly groups = new Map<string | Endpoint, Endpoint[]>();
  private readonly chosen: ReadonlySet<Endpoint>;
  private readonly endpoints = new Map<Plan, Endpoint>();
  /** The namespaces of each instance, the innermost first. */
  private readonly instances: readonly string[];
  /** The applications that have an instance of another name. */
  private readonly sharedApps: ReadonlySet<string>;

  constructor(
    private readonly router: Router,
    private readonly options: LinksOptions,
  ) {
    const engine = (this.engine = router.engine);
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
    const spellings = [...this.chosen].flatMap((endpoint) =>
      qualifiersOf(endpoint).map((start) => start + endpoint.entry.name),
    );
    const names = [...new Set(spellings)].filter((name) => this.everyPlanFor(name).length > 0).sort();
    this.identifiers = identifiersFor(names, options.note);
    this.matchTable = new MatchTable(router, isChosen, this.converters, options.note);
    for (const each of [...new Set([...this.chosen, ...this.matchTable.routes])].sort((a, b) => a.order - b.order))
      appendTo(this.groups, each.qualifiedName ?? each, each);
    this.constants = new Constants(this.stems(), this.converters);
  }

  /** The constants of `blogList` start with `blogList$`, and those of a second route of that name with `blogList$2`. */
  private stems(): Map<Endpoint, string> {
    let others = 0;
    const stems = [...this.groups].flatMap(([name, endpoints]) => {
      const start = (typeof name === 'string' && this.identifiers.get(name)) || `$other${++others}`;
      return endpoints.map((each, at) => [each, `${start}$${at > 0 ? at + 1 : ''}`] as const);
    });
    return new Map(stems);
  }

  write(): string {
    const { constants, converters } = this;
    const links = this.linksByGroup();
    const shared = [this.matchUrl(), this.routePatterns(), this.setLinkDefaults()];
    const [imports, own] = [this.imports(), this.ownDeclarations()];
    const runtime = readRuntime(this.options.isTypeScript);
    const written = new Map([...constants.declarations, ...converters.declarations, ...own]);
    const used = namesUsedBy([...links.flat(), ...shared].join('\n'), written, runtime);
    const usedIn = (all: ReadonlyMap<string, string>): string[] =>
      [...all].flatMap(([name, text]) => (used.has(name) && text) || []);

    const routes = [...this.groups].map(([name, endpoints], at) => {
      const declared = endpoints.flatMap((each) => constants.namesOf(each)).filter((each) => used.has(each));
      const remark = typeof name === 'string' ? [] : ['// This route has no name, and keeps its URLs from the others.'];
      return [...remark, ...declared.map((each) => written.get(each)), ...links[at]].join('\n');
    });
    // JavaScript has only the types of its exports, which a project with checkJs reads all the same.
    const header = `${LINKS_HEADER}\n/* eslint-disable */${this.options.isTypeScript ? '' : '\n// @ts-nocheck'}`;
    return [
      header,
      ...usedIn(imports),
      ...routes,
      ...shared,
      usedIn(converters.declarations).join('\n'),
      ...usedIn(own),
      "// The rest is urlconf's own code, and has nothing of the table in it.",
      ...usedIn(runtime),
    ]
      .filter(Boolean)
      .join('\n\n');
  }

  /** Each link stands after the last of the routes whose constants it uses. */
  private linksByGroup(): string[][] {
    const places = new Map([...this.groups.values()].flatMap((group, at) => group.map((each) => [each, at] as const)));
    const links = [...this.groups].map((): string[] => []);
    for (const [name, identifier] of this.identifiers) {
      const place = Math.max(...this.everyPlanFor(name).map((plan) => places.get(this.endpointOf(plan)) as number));
      try {
        links[place].push(this.declare(name, identifier));
      } catch (cause) {
        throw new Error(`cannot write the link for '${name}': ${(cause as Error).message}`, { cause });
      }
    }
    return links;
  }

  private exportOf(identifier: string, about: readonly string[], type: string | undefined, code: string): string {
    const { isTypeScript } = this.options;
    const comment = commentOf([...about, ...(type && !isTypeScript ? [`@type {${type}}`] : [])]);
    return `${comment}\nexport const ${identifier}${type && isTypeScript ? `: ${type}` : ''} = ${code};`;
  }

  /** A route that has the identifier of one of the module's own exports keeps it. */
  private free(identifier: string): string {
    const name = [...this.identifiers].find(([, each]) => each === identifier)?.[0];
    if (name === undefined) return identifier;
    this.options.note(`The route '${name}' is ${identifier}, so the module's own ${identifier} is ${identifier}_.`);
    return `${identifier}_`;
  }

  private matchUrl(): string {
    const about = ['The route that the server would choose for a path, a whole URL or `location`, or null.'];
    return this.exportOf(
      this.free('matchUrl'),
      about,
      '(url: $Address) => $Match | null',
      this.matchTable.code(this.constants),
    );
  }

  private routePatterns(): string {
    const lacking: string[] = [];
    const entries = [...this.identifiers].flatMap(([name, identifier]) => {
      const usual = this.plansIn(this.find(name)).map((plan) => this.endpointOf(plan));
      const paths = new Set(usual.map(routerPathOf));
      if (paths.size === 1 && !paths.has(undefined))
        return `  ${identifier}: ${this.constants.routerPath(usual[0])},\n`;
      lacking.push(`'${oneLine(name)}'`);
      return [];
    });
    const convert = this.options.isTypeScript ? '$colons' : '(/** @type {$ToColons} */ ($colons))';
    if (lacking.length > 0)
      this.options.note(
        `routePatterns has no entry for ${lacking.join(', ')}, which one path in the :id syntax cannot express.`,
      );
    const about = ["Each link's path for React Router and Vue Router, without the prefix."];
    return this.exportOf(this.free('routePatterns'), about, undefined, `${PURE}${convert}({\n${entries.join('')}})`);
  }

  private setLinkDefaults(): string {
    const about = [
      'Sets the sticky parameters, the language, the prefix and the origin of every link. A function is asked at each call.',
    ];
    return this.exportOf(
      this.free('setLinkDefaults'),
      about,
      defaultsSignatureOf(this.chosen, this.converters),
      '$setDefaults',
    );
  }

  private endpointOf(plan: Plan): Endpoint {
    return this.endpoints.get(plan) as Endpoint;
  }

  private around(plan: Plan): Surroundings {
    return { endpoint: this.endpointOf(plan), converters: this.converters, constants: this.constants };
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
    const type = signatureOf(plans, (plan) => this.endpointOf(plan).destination.sticky, this.converters);
    const pairs = others.map(([instance, each]) => `[${literal(instance)}, ${this.linkCode(name, each)}]`);
    const own =
      (plans.length === 1 && !usual?.byLanguage && others.length === 0 && this.carrierCode(plans[0], identifier)) ||
      this.linkCode(name, usual);
    const code = pairs.length > 0 ? `${PURE}$inInstances(${[own, ...pairs].join(', ')})` : own;

    const shown = this.plansIn(usual).length > 0 ? this.plansIn(usual) : plans;
    const endpoints = shown.map((plan) => this.endpointOf(plan)).reverse();
    return this.exportOf(identifier, describeLink(name, endpoints), type, code);
  }

  /** The link of a plain route has its path written in it, unless another link needs that path too. */
  private carrierCode(plan: Plan, identifier: string): string | undefined {
    const around = this.around(plan);
    const code = qualifiersOf(around.endpoint).length === 1 ? plainCode(plan, around, true) : undefined;
    if (code) this.constants.carriers.set(around.endpoint, identifier);
    return code;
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
    const plain = plans.length === 1 ? plainCode(plans[0], this.around(plans[0])) : undefined;
    if (plain) return plain;
    const writerOf = (plan: Plan): RouteWriter => new RouteWriter(plan, this.around(plan));
    const routes = [
      ...plans.map((plan) => writerOf(plan).code(plan.tieBreakers, plans.length > 1 ? 'rival' : undefined)),
      // As on the server, the extra kwargs that Django's reverse does not see have the last turn.
      ...plans.filter((plan) => plan.extrasDiffer).map((plan) => writerOf(plan).code(plan.extraKwargs, 'spare')),
    ];
    return `${PURE}$link(${literal(name)}, () => [${routes.join(', ')}])`;
  }

  private wholeCode(name: string, plans: readonly Plan[]): string {
    const { engine, converters } = this;
    const endpoints = new Set(plans.map((plan) => this.endpointOf(plan)));
    const { manifest, converters: needed } = manifestOf(engine.table, {}, (each) => endpoints.has(each), false);
    const registered = plans.flatMap(({ constraints }) =>
      parametersOf(constraints).flatMap(({ converter }) => converter ?? []),
    );
    const given = [...needed].map(([each, object]) => {
      const inPath = registered.find((converter) => converter.name === each);
      return `${key(each)}: ${inPath ? converters.codeFor(inPath) : converters.ownCode(each, object)}`;
    });
    const constraints = manifest.constraints.map((description) => converters.constraintCode(description));
    const cast = this.options.isTypeScript && given.length > 0 ? ' as never' : '';
    const options = `{ ...site, converters: { ${given.join(', ')} }${cast}, constraints: [${constraints.join(', ')}] }`;
    // The manifest has these routes alone, so their own name leads to them whatever `currentApp` says.
    const [{ qualifiedName }] = endpoints;
    this.options.note(
      `The link for '${name}' needs the whole reverser, which adds about 20 kB to a page that uses it.`,
    );
    return `${PURE}$whole(${literal(qualifiedName)}, ${literal(manifest.languages)}, (site) => $createReverser(${literal(manifest)}, ${options}))`;
  }

  private imports(): Map<string, string> {
    const { browserEntry, own } = this.options;
    return new Map([
      ['$createReverser', `import { createReverser as $createReverser } from ${literal(browserEntry)};`],
      ['$own', `import * as $own from ${literal(own?.specifier)};`],
    ]);
  }

  /** What the runtime and the types know of the table as a whole. */
  private ownDeclarations(): Map<string, string> {
    const { isTypeScript } = this.options;
    const { context } = this.router;
    const origin = originOf(context);
    const union = (name: string, members: readonly string[], none: string): string => {
      const lines = (members.length > 0 ? members : [none]).map((each) => `  | ${each}`);
      if (isTypeScript) return `type ${name} =\n${lines.join('\n')};`;
      // Straight after the brace, TypeScript would read the next line's asterisk as `any`.
      return commentOf(['@typedef {never', ...lines, `} ${name}`]);
    };
    const built = objectCode({ prefix: literal(context.prefix), origin: origin && literal(origin) });
    return new Map([
      ['$Match', union('$Match', this.matchTable.types(), 'never')],
      ['$Languages', union('$Languages', this.engine.table.languages.map(literal), 'string')],
      ['$BUILT', `const $BUILT${isTypeScript ? ': $Settings' : ''} = ${built};`],
    ]);
  }
}

const originOf = ({ origin }: ReverseContext): string | undefined =>
  origin && `${origin.scheme}://${writeHost(origin)}`;
