export class Post {
  constructor(
    readonly id: number,
    readonly year: number,
    readonly title: string,
    readonly tags: readonly string[],
    readonly text: string,
  ) {}

  get slug(): string {
    return this.title.toLowerCase().replace(/\W+/g, '-');
  }
}

export const posts: readonly Post[] = [
  new Post(7, 2025, 'Reading a tide table', ['tides'], 'Find the low water first, then count back two hours.'),
  new Post(
    6,
    2025,
    'Crabs under the pier',
    ['rock pools', 'q&a'],
    'Lift the stone towards you, and put it back as it lay.',
  ),
  new Post(
    5,
    2025,
    'Spring tides in autumn',
    ['tides', 'q&a'],
    'The name is about the water springing, not the season.',
  ),
  new Post(4, 2024, 'An hour at one pool', ['rock pools'], 'Sit still for ten minutes, and the gravel starts to walk.'),
  new Post(3, 2024, 'The rule of twelfths', ['tides'], 'Half of the water comes in the two middle hours.'),
  new Post(2, 2024, 'Boots or bare feet', ['q&a'], 'Boots. Barnacles settle the question quickly.'),
  new Post(1, 2024, 'Why the sea comes twice', ['tides', 'q&a'], 'One bulge faces the moon, and one is left behind.'),
];

const PAGE_SIZE = 3;

export interface Page {
  readonly number: number;
  readonly count: number;
  readonly posts: readonly Post[];
}

export function paginate(list: readonly Post[], number: number): Page | undefined {
  const count = Math.max(1, Math.ceil(list.length / PAGE_SIZE));
  if (number < 1 || number > count) return undefined;
  return { number, count, posts: list.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE) };
}
