import type { Params } from '../../values';

/** Your own data about a route. Augment it to type that: `interface RouteMeta { title: string }`. */
export interface RouteMeta {
  /** For `urlconf openapi`: an operation's fields, or under a method's name those of that method. */
  openapi?: Readonly<Params>;
  /** For `urlconf audit`: values for the route's parameters, and for keys of its declared query. */
  example?: Readonly<Params>;
}

/** Any keys, until RouteMeta is augmented. Each is optional, since an include may supply it. */
export type Meta = Readonly<keyof RouteMeta extends 'openapi' | 'example' ? RouteMeta & Params : Partial<RouteMeta>>;
