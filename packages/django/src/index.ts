export { forwardTo, type ForwardOptions } from './forward-to';
