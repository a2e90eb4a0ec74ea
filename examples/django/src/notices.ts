import type {} from '@urlconf/django';
import { BadRequest, type View } from '@urlconf/express';

const MOST_NOTICES = 20;
const notices: string[] = [];

const escape = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

/** Its first form posts to Node and its second to Django, with the same token. */
export const showNotices: View = (req, res) => {
  const { user, csrfToken } = req.django;
  const token = `<input type="hidden" name="csrfmiddlewaretoken" value="${csrfToken}">`;
  res.send(`<!doctype html><title>Notices</title><h1>Notices, from Node, for ${escape(user?.username ?? '')}</h1>
    <ul>${notices.map((notice) => `<li>${escape(notice)}</li>`).join('')}</ul>
    <form method="post">${token}<label>Notice <input name="text" required></label> <button>Post</button></form>
    <form method="post" action="${req.reverse('logout')}">${token}<p><button>Log out</button></form>`);
};

/** Django's page then shows the message. */
export const addNotice: View = async (req, res) => {
  const { text } = (req.body ?? {}) as { text?: unknown };
  if (typeof text !== 'string') throw new BadRequest('A notice needs a text.');
  notices.unshift(`${req.django.user?.username}: ${text}`);
  notices.splice(MOST_NOTICES);
  await req.django.flash('success', `Your notice is up: ${text}`);
  res.redirect(303, req.reverse('about'));
};
