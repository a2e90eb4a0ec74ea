// Where an error goes that the visitor is not shown.
import type { Visit } from './visit';

/** Tells `onError`. If that fails too, both errors go to the default, and the response goes ahead. */
export function tell(visit: Visit, error: Error): void {
  const { onError } = visit.router.options;
  if (!onError) return report(visit, error);
  new Promise((resolve) => resolve(onError(error, visit.request))).catch((failure: unknown) => {
    report(visit, new AggregateError([error, failure], 'onError failed while it was told of an error.'));
  });
}

export function report({ router: { framework }, request }: Visit, error: Error): void {
  if (framework.report) framework.report(request, error);
  else console.error(error);
}
