// Runs in the browser.
import { createReverser, type Manifest } from '@urlconf/core';
import type { urlpatterns } from './urls';

async function start(form: HTMLFormElement, link: HTMLAnchorElement): Promise<void> {
  const response = await fetch(form.dataset.manifest ?? '');
  const reverse = createReverser<typeof urlpatterns>((await response.json()) as Manifest);
  const update = (): void => {
    const { tag, page } = Object.fromEntries(new FormData(form)) as Record<string, string>;
    const url = reverse.maybe('blog:tag', { tag }, { query: { page: page === '' ? null : Number(page) } });
    link.textContent = url ?? 'No route takes these values.';
    if (url) link.href = url;
    else link.removeAttribute('href');
  };
  form.addEventListener('input', update);
  update();
}

void start(document.forms[0], document.getElementById('result') as HTMLAnchorElement);
