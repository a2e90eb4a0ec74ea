import { keepText } from '../../syntax/builtin-converters';
import type { Parameter } from '../../syntax/model';
import { setOwn, type Params } from '../../values';

/** Run `n` of a path lies between `bounds[2 * n]` and `bounds[2 * n + 1]`. Undefined when a converter declines. */
export type KwargsReader = (path: string, bounds: Int32Array) => Params | undefined;

interface Field {
  readonly name: string;
  readonly run: number;
  readonly toValue: ((text: string) => unknown) | undefined;
}

let mayGenerateCode = true;

/** Routes with the same parameters share a reader, which keeps it hot enough for the engine to optimise. */
export class KwargsReaders {
  private readonly shared = new Map<string, KwargsReader>();
  private readonly converters: unknown[] = [];

  for(captures: readonly (Parameter | undefined)[]): KwargsReader {
    const fields = captures.flatMap((parameter, run): Field[] => {
      const toValue = parameter?.converter?.toValue;
      if (parameter?.name === undefined) return [];
      return [{ name: parameter.name, run, toValue: toValue === keepText ? undefined : toValue }];
    });
    const key = JSON.stringify(fields.map(({ name, run, toValue }) => [name, run, this.numberOf(toValue)]));
    let reader = this.shared.get(key);
    if (!reader) this.shared.set(key, (reader = generatedReader(fields) ?? plainReader(fields)));
    return reader;
  }

  private numberOf(converter: unknown): number {
    if (!this.converters.includes(converter)) this.converters.push(converter);
    return this.converters.indexOf(converter);
  }
}

// Both readers cut out every text before converting any: a converter that matches a path overwrites the bounds.
function plainReader(fields: readonly Field[]): KwargsReader {
  return (path, bounds) => {
    const texts = fields.map(({ run }) => path.slice(bounds[2 * run], bounds[2 * run + 1]));
    const kwargs: Params = {};
    for (let index = 0; index < fields.length; index++) {
      const { name, toValue } = fields[index];
      const value = toValue ? toValue(texts[index]) : texts[index];
      if (value === undefined) return undefined;
      setOwn(kwargs, name, value);
    }
    return kwargs;
  };
}

/** An object literal is made in one step, where assigning computed keys looks each one up. */
function generatedReader(fields: readonly Field[]): KwargsReader | undefined {
  // In a literal, `__proto__` would set the prototype.
  if (!mayGenerateCode || fields.some(({ name }) => name === '__proto__')) return undefined;
  const cuts = fields.map(({ run }) => `let value${run} = path.slice(bounds[${2 * run}], bounds[${2 * run + 1}]);`);
  const conversions = fields.map(({ run, toValue }, index) =>
    toValue ? `if ((value${run} = converters[${index}](value${run})) === undefined) return undefined;` : '',
  );
  const literal = fields.map(({ name, run }) => `${JSON.stringify(name)}: value${run}`);
  const source = `return (path, bounds) => { ${cuts.join('')} ${conversions.join('')} return { ${literal.join()} }; }`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- it holds only numbers, and names as JSON strings
    const create = new Function('converters', source) as (converters: unknown[]) => KwargsReader;
    return create(fields.map(({ toValue }) => toValue));
  } catch (error) {
    if ((error as Error).name !== 'EvalError') throw error;
    mayGenerateCode = false;
    return undefined;
  }
}
