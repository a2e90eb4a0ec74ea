export { askDjango, type AskOptions } from './ask-django';
export { forwardTo, type ForwardOptions } from './forward-to';
export type { AdmittedVisitor, DjangoExtra, DjangoUser, DjangoVisitor, MessageLevel } from './visitor';
