// Node's hooks for `import`, which run on a thread of their own. stand-ins.ts has the rest.
import { readFileSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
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

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (!isForeign(specifier)) {
    const resolved = await Promise.resolve(next(specifier, context)).catch((error: unknown) => {
      logMissingImport(
        specifier,
        context.parentURL?.startsWith('file:') ? fileURLToPath(context.parentURL) : undefined,
      );
      throw error;
    });
    if (resolved.url.startsWith('file:')) logImport(fileURLToPath(resolved.url));
    if (!resolved.url.startsWith('file:') || !isAsset(resolved.url)) return resolved;
  }
  return { url: STAND_IN + encodeURIComponent(JSON.stringify([specifier, context.parentURL])), shortCircuit: true };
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
