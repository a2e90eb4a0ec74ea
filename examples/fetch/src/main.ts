import { serve } from '@hono/node-server';
import router from './app.js';

serve({ fetch: router.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  console.log(`The Fetch example is at http://127.0.0.1:${port}/`);
});
