import type { Finding } from '@urlconf/core';
import { findSlowRegexes } from '../backtracking';
import type { Loaded } from '../load';
import { asJson, colors, count, type Outcome } from '../output';
import { checkTemplates } from '../templates/check-templates';

interface Options {
  readonly templates?: string[];
  readonly ignore?: string[];
  readonly json?: boolean;
}

export async function check({ urls, engine }: Loaded, options: Options): Promise<Outcome> {
  const templates = options.templates && (await checkTemplates(engine, options.templates));
  const all: (Finding & { file?: string; line?: number })[] = [
    ...urls.check(),
    ...findSlowRegexes(engine),
    ...(templates?.findings ?? []),
  ];
  const findings = all.filter(({ id }) => !options.ignore?.includes(id));
  const failed = findings.length > 0;
  if (options.json) return { text: asJson(findings), failed };
  const blocks = findings.map(({ id, route, file, line, message, cure }) => {
    const place = file === undefined ? route || "''" : `${file}:${line}`;
    return `${colors.yellow(id)}  ${colors.bold(place)}\n  ${message}\n  ${cure}\n\n`;
  });
  const links = templates ? `, and ${count(templates.links, 'link')} in ${count(templates.files, 'template')}` : '';
  return {
    text: `${blocks.join('')}${count(findings.length, 'finding')} in ${count(engine.table.endpoints.length, 'route')}${links}.`,
    failed,
  };
}
