import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Finding } from '@urlconf/core';
import type { Engine } from '@urlconf/core/internal';
import { linksInEjs } from './ejs';
import { createJudge } from './judge';
import { TemplateSyntaxError, type Link } from './link';
import { loadNunjucksReader } from './nunjucks';
import { linksInPug } from './pug';

export interface TemplateReport {
  /** `route` is the name that the link gives. */
  readonly findings: readonly (Finding & { readonly file: string; readonly line: number })[];
  readonly files: number;
  readonly links: number;
}

const PUG = ['.pug', '.jade'];
const NUNJUCKS = ['.njk', '.nunjucks', '.nunj', '.jinja', '.jinja2', '.j2'];
/** These may be EJS or Nunjucks. */
const GENERIC = ['.html', '.htm', '.xml', '.txt'];
const EXTENSIONS = [...NUNJUCKS, '.ejs', ...PUG, ...GENERIC];

function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
        return EXTENSIONS.includes(extname(name)) ? [path] : [];
      return name === 'node_modules' || name.startsWith('.') ? [] : filesIn(path);
    });
}

function templatesIn(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`there is no folder '${folder}'`);
  const files = filesIn(folder);
  if (files.length === 0)
    throw new Error(`'${folder}' holds no template. Their names end in ${EXTENSIONS.join(', ')}.`);
  return files;
}

async function linksIn(file: string): Promise<Link[]> {
  const source = readFileSync(file, 'utf8');
  const extension = extname(file);
  // No link would be seen in it, and it could not be rendered either.
  if (source.includes('u\0r\0l')) throw new TemplateSyntaxError('it is saved as UTF-16, not as UTF-8', 1);
  if (!/\b(?:url|reverse)\b/.test(source)) return [];
  if (PUG.includes(extension)) return linksInPug(source);
  const hasNunjucksTags = /\{[{%]/.test(source);
  if (extension === '.ejs' || (GENERIC.includes(extension) && source.includes('<%') && !source.includes('{%')))
    return linksInEjs(source);
  return hasNunjucksTags ? (await loadNunjucksReader())(source) : [];
}

export async function checkTemplates(engine: Engine, folders: readonly string[]): Promise<TemplateReport> {
  const judge = createJudge(engine);
  const files = [...new Set(folders.flatMap(templatesIn))];
  const findings: TemplateReport['findings'][number][] = [];
  let links = 0;
  for (const file of files) {
    try {
      for (const link of await linksIn(file)) {
        links++;
        const finding = judge(link);
        if (finding) findings.push({ ...finding, route: link.name, file, line: link.line });
      }
    } catch (error) {
      if (!(error instanceof TemplateSyntaxError)) throw error;
      const message = `Its links cannot be checked: ${error.message}.`;
      findings.push({
        id: 'template-syntax',
        route: '',
        file,
        line: error.line,
        message,
        cure: 'Correct the template.',
      });
    }
  }
  return { findings, files: files.length, links };
}
