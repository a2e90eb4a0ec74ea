import type { Params } from '../../values';

/** Your own data about a route. Augment it to type that: `interface RouteMeta { title: string }`. */
export interface RouteMeta {
  /** For `urlconf openapi`: an operation's fields, or under a method's name those of that method. */
  openapi?: Readonly<Params>;
}

/** Any keys, until RouteMeta is augmented. Each is optional, since an include may supply it. */
export type Meta = Readonly<keyof RouteMeta extends 'openapi' ? RouteMeta & Params : Partial<RouteMeta>>;
