import { bodyParser } from '@koa/bodyparser';
import cors from '@koa/cors';
import { Router } from '@koa/router';
import { include, method, mount, path, type ErrorHandler, type View } from '@urlconf/koa';

const legacy = new Router().get('/orders/:id', (ctx) => void (ctx.body = { order: ctx.params.id }));

const echo: View<{ id: number }> = (ctx) => (ctx.body = { id: ctx.params.id, sent: ctx.request.body });
const inJson: ErrorHandler = (ctx) => (ctx.body = { error: ctx.status });

const v1 = [
  path('notes/<int:id>/', echo, { name: 'note', constraints: method('PUT') }),
  mount('legacy/', [legacy.routes(), legacy.allowedMethods()]),
];

export const urlpatterns = [path('v1/', include(v1, { use: [cors(), bodyParser()], handlerDefault: inJson }))];
