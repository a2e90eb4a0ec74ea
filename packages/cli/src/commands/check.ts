import type { Finding } from '@urlconf/core';
import { routerOf } from '@urlconf/core/internal';
import { findSlowRegexes } from '../backtracking';
import type { Loaded } from '../load';
import { asJson, colors, count, type Outcome } from '../output';
import { checkTemplates } from '../templates/check-templates';

interface Options {
  readonly templates?: string[];
  readonly ignore?: string[];
  readonly json?: boolean;
}

const MOST_LISTED = 5;

export async function check({ urls, engine, refusal }: Loaded, options: Options): Promise<Outcome> {
  const templates = options.templates && (await checkTemplates(engine, options.templates));
  const all: (Finding & { file?: string; line?: number })[] = [
    ...(refusal ? [missingExport(refusal)] : []),
    ...urls.check(),
    ...findSlowRegexes(engine),
    ...(templates?.findings ?? []),
  ];
  const ignored = [...(options.ignore ?? []), ...(routerOf(urls)?.options.ignoreFindings ?? [])];
  const findings = all.filter(({ id }) => !ignored.includes(id));
  const failed = findings.length > 0;
  if (options.json) return { text: asJson(findings), failed };
  const blocks = findings.map(({ id, route, file, line, message, cure }) => {
    const place = file === undefined ? route || "''" : `${file}:${line}`;
    return `${colors.yellow(id)}  ${colors.bold(place)}\n  ${message}\n  ${cure}\n\n`;
  });
  const links = templates ? `, and ${count(templates.links, 'link')} in ${count(templates.files, 'template')}` : '';
  return {
    text: `${blocks.join('')}${count(findings.length, 'finding')} in ${count(engine.table.endpoints.length, 'route')}${links}.${listUnchecked(templates?.unchecked)}`,
    failed,
  };
}

const missingExport = (refusal: string): Finding => ({
  id: 'missing-export',
  route: '',
  message: `Node refuses this module: ${refusal}`,
  cure: 'Export the name, or correct the import. The rest was checked with that name undefined.',
});

function listUnchecked(places: readonly string[] = []): string {
  if (places.length === 0) return '';
  const more = places.length > MOST_LISTED ? `, and ${places.length - MOST_LISTED} more` : '';
  return ` ${count(places.length, 'more link')} unchecked: ${places.slice(0, MOST_LISTED).join(', ')}${more}.`;
}
