import fs from 'node:fs';
import path from 'node:path';
import { project } from './project';

const HEAD = `import { djangoRouter, host, include, isoDateConverter, method, methods, mount, path, redirectTo, registerConverter, rePath, route } from '@urlconf/express';
const view = () => {};
`;

const URLS = `${HEAD}registerConverter('date', isoDateConverter);
const blog = [
  path('', methods({ GET: view }), { name: 'list' }),
  path('<int:id>/', methods({ GET: view, DELETE: view }), { name: 'post' }),
  path('<int:id>/edit/', methods({ POST: view }), { name: 'edit' }),
  path('on/<date:day>/', view, { name: 'day' }),
];
export default djangoRouter([
  path('', view, { name: 'home' }),
  path('blog/', include(blog, { appName: 'blog' })),
  path('about/', view),
  path('old/', redirectTo('/gone/')),
  path('files/<path:rest>', view, { name: 'file' }),
  rePath('^year/([0-9]{4})/$', view, { name: 'year' }),
  path('export/<slug:name>.csv', view, { name: 'csv' }),
  path('first/', view, { name: 'twice' }),
  path('second/', view, { name: 'twice' }),
  path('search/', view, { name: 'search', query: { q: { converter: 'str', required: true } } }),
  route(host('shop.example.org'), include([path('cart/', view, { name: 'cart' })])),
  route(host('<uuid:team>.example.org'), include([path('board/', view, { name: 'board' })])),
  route(method('PUT'), include([path('ping', view, { name: 'ping' })])),
  mount('admin/', view),
], { origin: 'https://example.org' });`;

/** A line of a file, and a part of each of its findings. */
type Case = readonly [line: string, ...findings: string[]];

const DEAD = 'dead-url';

const FILES: Record<string, readonly Case[]> = {
  'server.ts': [
    ["res.redirect('/blog/3/');", "Write req.reverse('blog:post', { id: 3 })."],
    ['ctx.redirect(`/blog/${post.id as number}/`);', "Write ctx.reverse('blog:post', { id: post.id })."],
    ["res.redirect(301, '/blgo/3/');", "'/blgo/3/' has no route. The closest is 'blog/<int:id>/', named 'blog:post'."],
    ["res.redirect(307, '/blog/3/edit/');", "'blog:edit'"],
    ["res.redirect('/blog/3/edit/');", 'gets 405 for GET'],
    ["ctx.redirect('back', '/nowhere');", DEAD],
    ["res.setHeader('Location', ok ? '/' : '/nowhere');", "reverse('home')", DEAD],
    ["res.writeHead(302, { Location: '/about/' });", 'Give the route at urls.ts:13 a name, and'],
    ["passport.authenticate('local', { failureRedirect: '/lgoin' });", DEAD],
    ["res.redirect('/blog');", "req.reverse('blog:list')"],
    ["res.redirect('/old/');", "'/old/' is redirected to '/gone/', which has no route"],
    ["res.redirect('/first/');", 'a name of its own'],
    ["res.redirect('/blog/on/2005-03-21/');", "{ day: new Date('2005-03-21') }"],
    ["res.redirect('/year/' + year + '/');", "req.reverse('year', [year])"],
    [
      "res.redirect('/search/?q=' + encodeURIComponent(q) + '&a=b+c#top');",
      "{}, { query: { q: q, a: 'b c' }, fragment: 'top' })",
    ],
    ["res.redirect('/search/');", "req.reverse('search')"],
    ["res.redirect('https://example.org/blog/');", '{ absolute: true }'],
    ["res.redirect('https://example.org/blgo/');", DEAD],
    ["res.redirect('/cart/');", "req.reverse('cart')"],
    ["res.redirect('/board/');", "req.reverse('board'"],
    ["res.redirect('/files/ü b.txt');", "{ rest: 'ü b.txt' }"],
    ['res.redirect(`/files/${folder}/${name}`);', '{ rest: `${folder}/${name}` }'],
    ['res.redirect(`/export/all-${year}.csv`);', '{ name: `all-${year}` }'],
    ['res.redirect(`/blog/${id}`);', "'blog:post'"],
    ['res.redirect(`/blog/${id}/edti/`);', DEAD],
    ['res.redirect(`/blgo/${id}/`);', DEAD],
    ['res.redirect(`/blog/${id}/edit/`);', 'gets 405 for GET'],
    ["const BASE = '/blog'; res.redirect(`${BASE}/7/`);", '{ id: 7 }'],
    ["app.get('/nowhere', view); readFile('/etc/hosts'); cache.get('/nowhere'); // res.redirect('/nowhere')"],
    ["res.redirect('https://other.example/nowhere'); res.redirect('//other.example/x'); res.redirect('back');"],
    ["res.redirect(req.reverse('home') + '?a=1');"],
  ],
  'client.jsx': [
    ["fetch('/blog/3/', { method: 'delete' });", 'from `urlconf links`'],
    ["fetch('/blog/3/', { method: 'POST' });", 'gets 405 for POST'],
    ["fetch('/blog/3/edit/', options); fetch('/ping', { ...options });", "'blog:edit'", "'ping'"],
    ["fetch('/pnig');", 'has no route for GET'],
    ["window.fetch('/ping');", 'gets 405 for GET'],
    ["axios.post('/blog/'); $.ajax({ url: '/blog/3/edit/', type: 'POST' });", '405', "'blog:edit'"],
    ["xhr.open('PUT', '/pnig'); navigator.sendBeacon('/blog/');", 'for PUT. The closest is', '405'],
    ["location.href = '/nowhere'; image.src = '/gone.png'; $(a).attr('href', '/x');", DEAD, DEAD, DEAD],
    ["list.html('<a class=\"a\" href=\"/blog/' + post.id + '/\">' + title + '</a>');", '{ id: post.id }'],
    ['html`<form method="post"'],
    ['  action="/blog/${id}/">`;', '405 for POST'],
    ['<Link to="/blgo/">{name}</Link>;', DEAD],
    ['<a href={`/blog/${id}/`} title="/nowhere" />;', "'blog:post'"],
    ['<form action="/blog/3/edit/" />; <form action="/blog/4/edit/" onSubmit={send} />;', '405', '{ id: 4 }'],
  ],
  'page.html': [
    ['<link href="/site.css?v=2"><a href="/docs/"><a href="#top"><a href="mailto:a@example.org"><a href="">'],
    ['<img alt="a"'],
    ['  src="/gone.png" srcset="/logo.png 1x, /gone@2.png 2x">', DEAD, "'/gone@2.png'"],
    ['<!-- <a href="/nowhere"> --><textarea><a href="/nowhere"></textarea>'],
    ['<A HREF=/blgo/3/>', DEAD],
    ['<form action="/blog/3/edit/"></form>', '405 for GET'],
    ['<form action="/blog/3/" method="post"><input type="hidden" name="_method" value="DELETE"></form>', "'blog:post'"],
    ['<form action="/blog/3/?_method=DELETE" method="post"></form>', "'blog:post'"],
    ['<form method="post"><button formaction="/blog/">Go</button></form>', '405 for POST'],
    ['<button hx-delete="/blog/" onclick="location = \'/nowhere\'">', DEAD, DEAD],
    ['<meta http-equiv="refresh" content="0; url=/nowhere">', DEAD],
    ['<script type="application/json">{ "href": "/nowhere" }</script><script>'],
    ["fetch('/nowhere')</script>", DEAD],
  ],
  'page.njk': [
    ['{# <a href="/nowhere">'],
    ['#}{% for post in posts -%}'],
    [''],
    ['<a href="/blog/{{ post.id | urlencode }}/">', "Write {% url 'blog:post' id=post.id %}."],
    ['{% else %}<a {% if a %}href="/blgo/"{% endif %}>{% endfor %}', DEAD],
    [
      '<a href="{{ "/blog/" ~ ids[0] ~ "/?page=2" }}">',
      "{{ url('blog:post', { id: ids[0] }, { query: { page: '2' } }) }}",
    ],
    [
      '<a href="{% url "home" %}">{% macro a() %}<a href="{{ "/x" if a else "/" }}">{% endmacro %}',
      DEAD,
      "{% url 'home' %}",
    ],
    ['<script>{% if a %}fetch("/blog/{{ id }}/"){% endif %}</script>', "{% url 'blog:post' id=id %}"],
    ['<script>fetch("/blog/" + id + "/")</script>', "Write reverse('blog:post', { id: id })"],
    ['<form {% if a %}method="post"{% endif %} action="/blog/?next=/a?b=c"></form>', "{ next: '/a?b=c' }"],
  ],
  'page.ejs': [
    ['<% if (a >'],
    ['  b) { %><%# <a href="/nowhere"> %>'],
    ['<a href="/blog/<%= posts["a"].id %>/">', `Write <%= url('blog:post', { id: posts["a"].id }) %>.`],
    ['<a href="<%- \'/blgo/\' + id %>"><a href="<%= url(\'home\') %>"><% } %>', DEAD],
  ],
  'page.pug': [
    ['//- a(href="/nowhere")'],
    ['//'],
    ['  <a href="/nowhere">'],
    ["form(action='/blog/' + id + '/', method='POST')", "Write url('blog:post', { id: id })."],
    ["  input(name='_method' value='DELETE')"],
    ['form.a(method="POST"'],
    ['  action=`/blog/${id}/`)', '405 for POST'],
    ['p See #[a(href="/blgo/") this] and <a href="/blog/#{n}/">that</a>.', DEAD, '{ id: n }'],
    ['script.'],
    ['  const a = 1;'],
    ["  fetch('/nowhere/#{id}');", DEAD],
    ["li: a(href=url('home'))"],
  ],
  'ejs.html': [['<% if (a) {%><a href="/blog/<%= id %>/"><% } %>', "<%= url('blog:post', { id: id }) %>"]],
  'page.hbs': [['{{!-- <a href="/x"> --}}{{#each posts}}<a href="/blgo/{{id}}/">{{/each}}', DEAD]],
};

/** Each is one place that is neither live nor dead. */
const DOUBTS = [
  '<a href="edit/">',
  '<a href="<%= next %>">',
  '<a href="<%= base %>/nowhere">',
  '<a href="/<%= section %>/">',
  '<a href="/blog<%= rest %>">',
  '<a href="/<% if (a) { %>blog<% } else { %>about<% } %>/">',
  '<a href="/files/<%= name %><%= query %>">',
  '<a href="/admin/anything">',
  '<a href="/users/:id">',
  '<a href="/blog/../about/">',
  '<img src="/assets/logo.png">',
  '<img src="/docs/<%= name %>">',
  "<script>let url = '/nowhere'; url += a; fetch(url)</script>",
  "<script>api.get('/nowhere')</script>",
  "<script>axios.defaults.baseURL = '/api'; axios.get('/nowhere')</script>",
  "<script>const fetch = wrap(); fetch('/nowhere')</script>",
  '<script>[<Route path="/own" />, <Link to="/own" />]</script>',
  '<script>if (</script>',
];

const PUBLIC = { 'public/site.css': '', 'public/logo.png': '', 'public/docs/index.html': '' };

describe('check --hard-coded', () => {
  const sources = Object.entries(FILES).map(([file, cases]) => [
    `src/${file}`,
    cases.map(([line]) => line).join('\r\n'),
  ]);
  const { urlconf, folder } = project({
    'urls.ts': URLS,
    ...PUBLIC,
    ...Object.fromEntries(sources),
    'src/vendor.min.js': "fetch('/nowhere')",
    'src/node_modules/a.js': "fetch('/nowhere')",
    'doubts/a.ejs': DOUBTS.join('\n'),
    'doubts/b.vue': '<a href="/nowhere">',
  });
  fs.symlinkSync('.', path.join(folder, 'src/loop'));
  const check = (...flags: string[]) => urlconf('check', 'urls.ts', '--ignore', 'ambiguous-name', ...flags);
  let findings: { id: string; file: string; line: number; message: string; cure: string }[];
  beforeAll(() => {
    findings = JSON.parse(check('--hard-coded', 'src', '--static', 'public', '--json').stdout);
  });

  describe.each(Object.entries(FILES))('in %s', (file, cases) => {
    test.each(cases.map(([text, ...wanted], index) => [text, index + 1, wanted] as const))('%s', (_, line, wanted) => {
      const said = findings
        .filter((each) => each.file === path.join('src', file) && each.line === line)
        .map(({ id, message, cure }) => `${id} ${message} ${cure}`);
      expect(said).toHaveLength(wanted.length);
      expect(said).toEqual(expect.arrayContaining(wanted.map((part) => expect.stringContaining(part))));
    });
  });

  test('it passes over libraries, and reads a file once', () => {
    expect([...new Set(findings.map(({ file }) => path.relative('src', file)))]).toEqual(Object.keys(FILES).sort());
  });

  test('what is in doubt is counted, and what cannot be read is named', () => {
    expect(check('--hard-coded', 'doubts', '--static', 'public')).toEqual({
      status: 0,
      stdout: expect.stringMatching(
        `^0 findings in 17 routes, and 0 URLs in 2 files. ${DOUBTS.length + 1} more URLs unchecked: `,
      ),
      stderr: expect.stringMatching(/a.ejs:18: Unexpected token\n.*b.vue:1: .vue files are not read/),
    });
  });

  test.each([
    [['--hard-coded', 'scr'], "there is no folder 'scr'"],
    [['--hard-coded', 'src', '--static', 'pubilc'], "there is no folder 'pubilc'"],
    [['--hard-coded', 'public/site.css'], 'holds no script or template'],
    [['--static', 'public'], '--static goes with --hard-coded'],
  ])('%j is refused', (flags, cause) => {
    expect(check(...flags)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
  });
});

test("a prefix, a catch-all, a file's name and urlLocal are taken into account", () => {
  const { urlconf } = project({
    'urls.ts': `${HEAD}export default djangoRouter(
      [path('<page>', view, { name: 'page' }), path('later', view), path('<path:rest>', methods({ GET: view }), { name: 'spa' })],
      { scriptPrefix: '/app', urlLocal: 'link' });`,
    'views/a.ejs': [
      '/app/about',
      '/elsewhere',
      '/app/any/thing',
      '/app/favicon.ico',
      '/app/later',
      "<%= link('page', ['a']) %>",
    ]
      .map((url) => `<a href="${url}">`)
      .join('\n'),
  });
  expect(urlconf('check', 'urls.ts', '--hard-coded', 'views', '--ignore', 'unreachable-route')).toEqual({
    status: 1,
    stderr: '',
    stdout: `hard-coded-url  views/a.ejs:1
  '/app/about' is a URL of the route '<page>', and will not follow it if it moves.
  Write <%= link('page', { page: 'about' }) %>.

1 finding in 3 routes, and 1 URL in 1 file. 4 more URLs unchecked: views/a.ejs:2, views/a.ejs:3, views/a.ejs:4, views/a.ejs:5.
`,
  });
});
