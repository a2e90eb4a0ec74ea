// For @urlconf/cli only. None of this is public, and any release may change it.
export { EXTENSION, readTag } from './syntax';
