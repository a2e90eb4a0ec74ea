import { methods, path } from '@urlconf/core';
import { onEveryFramework, throwing } from './frameworks';

onEveryFramework(({ djangoRouter, serve, say }) => {
  class ListView {
    title = 'list';
    options = { pageSize: 10 };
    get(...args: unknown[]) {
      return say(this.search())(...args);
    }
    search() {
      return this.title;
    }
  }
  class NotesView extends ListView {
    override title = 'notes';
    post = say('added');
    helper = () => {};
    PURGE(...args: unknown[]) {
      return this.get(...args);
    }
  }

  test("an instance's methods are its views, inherited ones too, and its other members are ignored", async () => {
    const router = djangoRouter([path('', methods(new NotesView()))]);
    const site = await serve(router);
    await site.http.get('/').expect(200, 'notes');
    await site.http.post('/').expect(200, 'added');
    await site.http.purge('/').expect(200, 'notes');
    await site.http.search('/').expect(405).expect('Allow', 'GET, POST, PURGE, HEAD, OPTIONS');
    expect(router.dispatcher.routes()[0].view).toBe('NotesView');
  });

  test("a literal's methods have their `this`", async () => {
    const views = {
      get: say('got'),
      post(...args: unknown[]) {
        return this.get(...args);
      },
    };
    await (await serve(djangoRouter([path('', methods(views))]))).http.post('/').expect(200, 'got');
  });

  test('a class in place of its instance is refused', () => {
    expect(() => methods(NotesView as any)).toThrow('methods(new NotesView())');
  });

  test('a handler that takes the error first does not hide that error', async () => {
    const handler500 = (_error: any, _req: any, res: any, _next: any) => res.status(500).send('');
    const real = new Error('the real one');
    const site = await serve(djangoRouter([path('', throwing(real))], { handler500 }));
    await site.http.get('/').expect(500);
    expect(site.errors).toMatchObject([
      { cause: real, message: expect.stringMatching(/the real one.*\(req, res, error\)/) },
    ]);
  });
});
