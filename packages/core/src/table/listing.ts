import { describeChain } from '../constraints/describe';
import type { Endpoint } from './endpoint';

/** One route, as listings show it. */
export interface RouteInfo {
  /** The whole pattern, constraints included: `host(api.example.org) users/<int:id>/`. */
  readonly pattern: string;
  /** Each level's share of the pattern, outermost first. */
  readonly chain: readonly string[];
  /** With its namespaces. */
  readonly name: string | undefined;
  /** Undefined when it takes every method. */
  readonly methods: readonly string[] | undefined;
  /** The view's name. */
  readonly view: string;
  readonly language: string | undefined;
}

export function describeEndpoint(endpoint: Endpoint): RouteInfo {
  const { resolver, qualifiedName: name, methods, viewLabel: view, language } = endpoint;
  const below = resolver ? [resolver.describe()] : endpoint.entry.mounts ? ['…'] : [];
  const chain = [...endpoint.chain.map((level) => describeChain(level.own)), ...below];
  return { pattern: describeChain(endpoint.constraints) + below.join(''), chain, name, methods, view, language };
}
