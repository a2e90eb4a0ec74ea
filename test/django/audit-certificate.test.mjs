// It is here for openssl, which these tests have and jest's need not.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import https from 'node:https';
import { test } from 'node:test';
import { startInProcess } from '../command/run.cjs';
import { succeeds, workshop } from './workshop.mjs';

test('audit names the cure for a self-signed certificate, and that cure works', async (t) => {
  const { folder, at, read } = workshop(t, {
    'site.js': "exports.urlpatterns = [require('@urlconf/core').path('a/', () => {}, { name: 'a' })];",
  });
  const files = ['-keyout', at('key.pem'), '-out', at('cert.pem')];
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1'];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...files, ...subject], { stdio: 'ignore' });
  const server = https.createServer({ key: read('key.pem'), cert: read('cert.pem') }, (_, res) => res.end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());

  const args = ['audit', 'site.js', '--origin', `https://127.0.0.1:${server.address().port}`];
  const refused = await startInProcess(folder, args);
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /does not trust .* Set NODE_EXTRA_CA_CERTS/);
  assert.match(succeeds(await startInProcess(folder, args, { NODE_EXTRA_CA_CERTS: at('cert.pem') })), /\/a\/ +200/);
});
