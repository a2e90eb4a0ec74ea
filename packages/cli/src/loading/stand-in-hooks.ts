// Node's hooks for loading modules. An older Node runs them on a thread of their own. stand-ins.ts has the rest.
import { readFileSync } from 'node:fs';
import type { LoadHook, ResolveFnOutput, ResolveHook, ResolveHookContext } from 'node:module';
import { fileURLToPath } from 'node:url';
import { logImport, logMissingImport } from './imports-log';

export const STAND_IN = 'urlconf-stand-in:';

/** A module of another runtime. */
export const isForeign = (specifier: string): boolean => /^(?:bun$|(?:bun|cloudflare|workerd):)/.test(specifier);

/** A file that a bundler would turn into a module. */
export const isAsset = (name: string): boolean =>
  /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|html|txt|md|sql|wasm|bin)(?:\?|$)|\?(?:raw|url|inline)$/.test(
    name,
  );

type Context = Pick<ResolveHookContext, 'parentURL'>;
type Resolved = ResolveFnOutput;

const standInUrl = (specifier: string, { parentURL }: Context): Resolved => ({
  url: STAND_IN + encodeURIComponent(JSON.stringify([specifier, parentURL])),
  shortCircuit: true,
});

function found(resolved: Resolved, specifier: string, context: Context): Resolved {
  if (!resolved.url.startsWith('file:')) return resolved;
  logImport(fileURLToPath(resolved.url));
  return isAsset(resolved.url) ? standInUrl(specifier, context) : resolved;
}

function missing(error: unknown, specifier: string, { parentURL }: Context): never {
  logMissingImport(specifier, parentURL?.startsWith('file:') ? fileURLToPath(parentURL) : undefined);
  throw error;
}

/** It gives a promise if `next` does, so it suits both kinds of hook. */
export const resolve: ResolveHook = (specifier, context, next) => {
  if (isForeign(specifier)) return standInUrl(specifier, context);
  try {
    const result = next(specifier, context);
    if (!('then' in result)) return found(result, specifier, context);
    return result.then(
      (resolved) => found(resolved, specifier, context),
      (error) => missing(error, specifier, context),
    );
  } catch (error) {
    return missing(error, specifier, context);
  }
};

/** An ES module must list its exports, so a stand-in exports every word of the file that imports it. */
export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith(STAND_IN)) return next(url, context);
  const [specifier, importer] = JSON.parse(decodeURIComponent(url.slice(STAND_IN.length))) as [string, string | null];
  const text = importer?.startsWith('file:') ? readFileSync(new URL(importer), 'utf8') : '';
  const words = new Set(['default', ...(text.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [])]);
  // With a `then`, import() would wait on the module for ever.
  words.delete('then');
  const source = `const it = globalThis[Symbol.for('${STAND_IN}')](${JSON.stringify(specifier)});
    export { ${[...words].map((word) => `it as ${word}`).join(', ')} };`;
  return { format: 'module', source, shortCircuit: true };
};
