import type { RouteChoice } from '@urlconf/core/internal';
import { deliver, jsonEssenceOf, type FileOptions } from '../generated-file';
import type { Loaded } from '../load';
import type { Outcome } from '../output';

export function manifest({ urls }: Loaded, { only, except, ...file }: RouteChoice & FileOptions): Outcome {
  return deliver(JSON.stringify(urls.manifest({ only, except })), file, {
    command: 'manifest',
    essenceOf: jsonEssenceOf,
    mayReplace: (present) => /"version"\s*:\s*\d[^]*"pieces"\s*:|^\s*(?:\{\s*\})?\s*$/.test(present),
  });
}
