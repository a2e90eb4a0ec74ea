"""One guard, put before a view in each way that Python allows, and the wrappers that guard nothing."""

import functools

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpResponse
from django.urls import path
from django.utils import timezone
from django.utils.decorators import decorator_from_middleware, method_decorator
from django.utils.deprecation import MiddlewareMixin
from django.views import View
from django.views.decorators.cache import cache_page
from django.views.decorators.csrf import csrf_protect, ensure_csrf_cookie, requires_csrf_token
from django.views.decorators.gzip import gzip_page


def page(request, text="", now=timezone.now):
    return HttpResponse(text)


def form(request):
    return HttpResponse(request.POST["text"])


def check(request):
    if not request.user.is_staff:
        raise Http404


class StaffOnly(MiddlewareMixin):
    def process_request(self, request):
        check(request)


def then(view, request):
    return check(request) or view(request)


def before(request, view):
    return check(request) or view(request)


def in_default(view):
    return lambda request, view=view: check(request) or view(request)


def in_list(*views):
    return lambda request: check(request) or views[0](request)


def in_attribute(view):
    def wrapper(request):
        return check(request) or wrapper.view(request)

    wrapper.view = view
    return wrapper


VIEWS = {}


def in_registry(view):
    VIEWS[view.__name__], name = view, view.__name__
    return lambda request: check(request) or VIEWS[name](request)


class Holder:
    def __init__(self, view):
        self.view = view

    def guarded(self, request):
        return check(request) or self.view(request)

    def plain(self, request):
        return HttpResponse()


def staff_only(view):
    return functools.wraps(view)(lambda request, **kwargs: check(request) or view(request, **kwargs))


@method_decorator(staff_only, name="setup")
class Hooked(View):
    def get(self, request):
        return HttpResponse()


def page_with(text):
    return lambda request: HttpResponse(text)


urlpatterns = [
    path("guarded/middleware/", decorator_from_middleware(StaffOnly)(page)),
    path("guarded/partial/", functools.partial(then, page)),
    path("guarded/keyword/", functools.wraps(page)(functools.partial(before, view=page))),
    path("guarded/default/", in_default(page)),
    path("guarded/list/", in_list(page)),
    path("guarded/attribute/", in_attribute(page)),
    path("guarded/registry/", in_registry(page)),
    path("guarded/method/", Holder(page).guarded),
    path("guarded/late/", lambda request: login_required(page)(request)),
    path("guarded/hook/", Hooked.as_view()),
    path("open/plain/", page),
    path("open/partial/", functools.partial(page, text="a")),
    path("open/factory/", page_with("a")),
    path("open/method/", Holder(page).plain),
    path("open/stock/", cache_page(1)(gzip_page(ensure_csrf_cookie(requires_csrf_token(page))))),
    path("form/", csrf_protect(form)),
]
