import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage, startExample } from '../browser/support.mjs';
import { PYTHON } from './python.mjs';

test('through Node, the real admin logs in and saves an object, with CSRF on', async (t) => {
  Object.assign(process.env, { PYTHON, ADMIN_PASSWORD: 'for the test' });
  const [home, page] = await Promise.all([startExample(t, 'django'), openPage(t)]);
  const failures = [];
  page.on(
    'response',
    (response) => response.status() >= 400 && !response.url().endsWith('.ico') && failures.push(response.url()),
  );

  await page.goto(home);
  assert.equal(await page.textContent('h1'), "This page is Node's");
  await page.getByRole('link', { name: 'The admin' }).click();
  await page.locator('#id_username').fill('admin');
  await page.locator('#id_password').fill('for the test');
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.locator('.model-entry .addlink').click();
  await page.locator('#id_text').fill('High water at noon');
  await page.locator('[name=_save]').click();
  assert.match(await page.textContent('.success'), /High water at noon/);
  assert.deepEqual([failures, page.errors], [[], []]);

  const entries = await (await fetch(`${home}api/entries/?format=json`)).json();
  assert.deepEqual(entries, [{ url: `${home}api/entries/1/?format=json`, text: 'High water at noon' }]);
  assert.equal((await fetch(`${home}admin/login/`, { method: 'POST', body: 'username=admin' })).status, 403);
  assert.match(
    await (await fetch(`${home}über-uns`, { headers: { Cookie: 'django_language=de' } })).text(),
    /language 'de'/,
  );
});

test("a visitor logs in on Django's page, posts the ported form, logs out, and is refused", async (t) => {
  Object.assign(process.env, { PYTHON, ADMIN_PASSWORD: 'for the test' });
  const [home, page] = await Promise.all([startExample(t, 'django'), openPage(t)]);
  await page.goto(`${home}notices/?from=mail`);
  assert.equal(await page.textContent('h1'), "This login is Django's");
  await page.getByLabel('Username').fill('admin');
  await page.getByLabel('Password').fill('for the test');
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.waitForURL(`${home}notices/?from=mail`);

  await page.getByLabel('Notice').fill('Fog <after> six');
  await page.getByRole('button', { name: 'Post' }).click();
  await page.waitForURL(`${home}en/about/`);
  assert.equal(await page.textContent('.success'), 'Your notice is up: Fog <after> six');
  await page.getByRole('link', { name: 'Notices' }).click();
  assert.equal(await page.textContent('li'), 'admin: Fog <after> six');
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/notices.png` });
  const post = (form) =>
    page.evaluate(async (fields) => {
      const { status, url } = await fetch('/notices/', { method: 'POST', body: new URLSearchParams(fields) });
      return [status, new URL(url).pathname];
    }, form);
  assert.deepEqual(await post({ text: 'forged' }), [403, '/notices/']);

  const csrfmiddlewaretoken = await page.locator('[name=csrfmiddlewaretoken]').first().inputValue();
  await page.getByRole('button', { name: 'Log out' }).click();
  await page.waitForURL(home);
  assert.deepEqual(await post({ text: 'too late', csrfmiddlewaretoken }), [200, '/login/']);
  await page.getByRole('link', { name: 'Notices' }).click();
  await page.waitForURL(`${home}login/?next=/notices/`);
  assert.deepEqual(page.errors, []);
});
