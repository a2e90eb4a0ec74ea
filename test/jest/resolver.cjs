// With OLDEST=1, Express 4 and Koa 2 are the oldest that the adapters accept. In jest's config, the same choice would
// make it compile every file again.
const OLDEST = new Map(process.env.OLDEST ? Object.entries({ express4: 'express-oldest', koa2: 'koa-oldest' }) : []);

module.exports = (name, options) => options.defaultResolver(OLDEST.get(name) ?? name, options);
