import { createColors } from 'picocolors';

export interface Outcome {
  readonly text: string;
  readonly failed?: boolean;
}

export const colors = createColors(
  process.env.URLCONF_TTY === '1' && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

export const asJson = (value: unknown): string =>
  JSON.stringify(value, (_key, each: unknown) => (typeof each === 'bigint' ? String(each) : each), 2);

/** Aligned columns. Each is painted after it is padded, since colour codes have length but no width. */
export function columns(rows: readonly (readonly string[])[], paints: readonly ((text: string) => string)[]): string {
  const widths = paints.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const line = (row: readonly string[]): string =>
    row.map((cell, column) => (cell && paints[column](cell)) + ' '.repeat(widths[column] - cell.length)).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
