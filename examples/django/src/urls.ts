// The site's routes, as `urlconf import-django` read them from Django. This file is yours to edit.
// To port a view, put it in the place of `django` on its line. If "Guards" stands above that line, write
// [askDjango(…), view] with the call that is given there. For asView, also mark Django's view with @ported. A view
// that takes a POST needs askDjango for the CSRF check. `urlconf import-django --check` says what is missing.
//
// MIDDLEWARE, which a ported view passes only by way of askDjango:
//   urlconf_visitor.VisitorMiddleware
//   django.contrib.sessions.middleware.SessionMiddleware
//   django.middleware.locale.LocaleMiddleware
//   django.middleware.common.CommonMiddleware
//   django.middleware.csrf.CsrfViewMiddleware
//   django.contrib.auth.middleware.AuthenticationMiddleware
//   django.contrib.messages.middleware.MessageMiddleware
//   django.middleware.clickjacking.XFrameOptionsMiddleware
// TODO: The language redirect does not read the cookie 'django_language'. Set preferredLanguage from
// it, before the router.
import { askDjango, forwardTo } from '@urlconf/django';
import { i18nPatterns, include, localized, methods, path, rePath, registerConverter } from '@urlconf/express';
import express from 'express';
import { home } from './home';
import { addNotice, showNotices } from './notices';

const origin = process.env.DJANGO_ORIGIN ?? 'http://127.0.0.1:8000';

/** Put it after the router too, for what only Django's middleware answers, such as static files. */
export const django = forwardTo(origin);

// logbook.urls.YearConverter
// TODO: The converter 'year' has its own to_python and to_url. Here it checks only its regex, so write
// the rest before you port a route that uses it.
registerConverter<string>('year', {
  regex: '[0-9]{4}',
  toValue: (text) => text,
  toUrl: String,
});

const adminUrls = [
  // Guards: the admin
  path('', django, { name: 'index' }), // django.contrib.admin.sites.AdminSite.index
  path('login/', django, { name: 'login' }), // django.contrib.admin.sites.AdminSite.login
  // Guards: the admin
  path('logout/', django, { name: 'logout' }), // django.contrib.admin.sites.AdminSite.logout
  // django.contrib.admin.sites.AdminSite.password_change
  // Guards: the admin
  path('password_change/', django, { name: 'password_change' }),
  // django.contrib.admin.sites.AdminSite.password_change_done
  // Guards: the admin
  path('password_change/done/', django, { name: 'password_change_done' }),
  // Guards: the admin
  path('autocomplete/', django, { name: 'autocomplete' }), // django.contrib.admin.sites.AdminSite.autocomplete_view
  // Guards: the admin
  path('jsi18n/', django, { name: 'jsi18n' }), // django.contrib.admin.sites.AdminSite.i18n_javascript
  // django.contrib.contenttypes.views.shortcut
  // Guards: the admin
  path('r/<int:content_type_id>/<path:object_id>/', django, { name: 'view_on_site' }),
  path('auth/group/', include([
    // Guards: the admin
    path('', django, { name: 'auth_group_changelist' }), // django.contrib.admin.options.ModelAdmin.changelist_view
    // Guards: the admin
    path('add/', django, { name: 'auth_group_add' }), // django.contrib.admin.options.ModelAdmin.add_view
    // django.contrib.admin.options.ModelAdmin.history_view
    // Guards: the admin
    path('<path:object_id>/history/', django, { name: 'auth_group_history' }),
    // django.contrib.admin.options.ModelAdmin.delete_view
    // Guards: the admin
    path('<path:object_id>/delete/', django, { name: 'auth_group_delete' }),
    // django.contrib.admin.options.ModelAdmin.change_view
    // Guards: the admin
    path('<path:object_id>/change/', django, { name: 'auth_group_change' }),
    // Guards: the admin
    path('<path:object_id>/', django), // django.views.generic.base.RedirectView: pattern_name='admin:auth_group_change'
  ])),
  path('auth/user/', include([
    // django.contrib.auth.admin.UserAdmin.user_change_password
    // Guards: the admin
    path('<id>/password/', django, { name: 'auth_user_password_change' }),
    // Guards: the admin
    path('', django, { name: 'auth_user_changelist' }), // django.contrib.admin.options.ModelAdmin.changelist_view
    // Guards: the admin
    path('add/', django, { name: 'auth_user_add' }), // django.contrib.auth.admin.UserAdmin.add_view
    // django.contrib.admin.options.ModelAdmin.history_view
    // Guards: the admin
    path('<path:object_id>/history/', django, { name: 'auth_user_history' }),
    // django.contrib.admin.options.ModelAdmin.delete_view
    // Guards: the admin
    path('<path:object_id>/delete/', django, { name: 'auth_user_delete' }),
    // django.contrib.admin.options.ModelAdmin.change_view
    // Guards: the admin
    path('<path:object_id>/change/', django, { name: 'auth_user_change' }),
    // Guards: the admin
    path('<path:object_id>/', django), // django.views.generic.base.RedirectView: pattern_name='admin:auth_user_change'
  ])),
  path('logbook/entry/', include([
    // Guards: the admin
    path('', django, { name: 'logbook_entry_changelist' }), // django.contrib.admin.options.ModelAdmin.changelist_view
    // Guards: the admin
    path('add/', django, { name: 'logbook_entry_add' }), // django.contrib.admin.options.ModelAdmin.add_view
    // django.contrib.admin.options.ModelAdmin.history_view
    // Guards: the admin
    path('<path:object_id>/history/', django, { name: 'logbook_entry_history' }),
    // django.contrib.admin.options.ModelAdmin.delete_view
    // Guards: the admin
    path('<path:object_id>/delete/', django, { name: 'logbook_entry_delete' }),
    // django.contrib.admin.options.ModelAdmin.change_view
    // Guards: the admin
    path('<path:object_id>/change/', django, { name: 'logbook_entry_change' }),
    // django.views.generic.base.RedirectView: pattern_name='admin:logbook_entry_change'
    // Guards: the admin
    path('<path:object_id>/', django),
  ])),
  // django.contrib.admin.sites.AdminSite.app_index
  // Guards: the admin
  rePath('^(?P<app_label>auth|logbook)/$', django, { name: 'app_list' }),
  // Guards: the admin
  rePath('(?P<url>.*)$', django, { appendSlash: false }), // django.contrib.admin.sites.AdminSite.catch_all_view
];

const apiUrls = [
  rePath('^entries/$', django, { name: 'entry-list' }), // logbook.views.EntryViewSet: list
  rePath('^entries\\.(?P<format>[a-z0-9]+)/?$', django, { name: 'entry-list' }), // logbook.views.EntryViewSet: list
  rePath('^entries/(?P<pk>[^/.]+)/$', django, { name: 'entry-detail' }), // logbook.views.EntryViewSet: retrieve
  // logbook.views.EntryViewSet: retrieve
  rePath('^entries/(?P<pk>[^/.]+)\\.(?P<format>[a-z0-9]+)/?$', django, { name: 'entry-detail' }),
  rePath('^$', django, { name: 'api-root' }), // rest_framework.routers.APIRootView
  rePath('^\\.(?P<format>[a-z0-9]+)/?$', django, { name: 'api-root' }), // rest_framework.routers.APIRootView
];

// logbook.urls
const logbookUrls = [
  path('<year:year>/', django, { name: 'year' }), // logbook.views.entries
  rePath('^(?P<year>[0-9]{4})/(?:page-(?P<page>\\d+)/)?all/$', django, { name: 'all' }), // logbook.views.entries
];

// harbour.urls
export const urlpatterns = [
  path('', home, { name: 'home' }),
  path('login/', django, { name: 'login' }), // django.contrib.auth.views.LoginView
  path('logout/', django, { name: 'logout' }), // django.contrib.auth.views.LogoutView
  // The form is parsed first, so that Django can be given its CSRF token.
  path(
    'notices/',
    [express.urlencoded(), askDjango(origin, { asView: true }), methods({ GET: showNotices, POST: addNotice })],
    { name: 'notices' },
  ),
  path('admin/', include(adminUrls, { appName: 'admin' })),
  path('api/', include(apiUrls, { appName: 'api' })),
  path('ferry/', include(logbookUrls, { appName: 'logbook', namespace: 'ferry' }), { kwargs: { vessel: 'ferry' } }),
  path('tug/', include(logbookUrls, { appName: 'logbook', namespace: 'tug' }), { kwargs: { vessel: 'tug' } }),
  ...i18nPatterns([
    path(localized({ en: 'about/', de: 'über-uns/' }), django, { name: 'about' }), // logbook.views.about
  ], { languages: ['en', 'de'], defaultLanguage: 'en' }),
];

declare module '@urlconf/express' {
  interface ConverterTypes {
    year: string;
  }
  interface Register {
    urlpatterns: typeof urlpatterns;
    strict: true;
  }
}
