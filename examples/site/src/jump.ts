// Runs in the browser.
import { createReverser, type Manifest } from '@urlconf/core';

async function start(form: HTMLFormElement, link: HTMLAnchorElement): Promise<void> {
  const response = await fetch(form.dataset.manifest ?? '');
  const reverse = createReverser((await response.json()) as Manifest);
  const update = (): void => {
    const fields = new FormData(form);
    const url = reverse.maybe('blog:tag', { tag: fields.get('tag'), page: fields.get('page') || null });
    link.textContent = url ?? 'No route takes these values.';
    if (url) link.href = url;
    else link.removeAttribute('href');
  };
  form.addEventListener('input', update);
  update();
}

void start(document.forms[0], document.getElementById('result') as HTMLAnchorElement);
