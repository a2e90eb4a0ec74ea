"""Tells askDjango(), of the Node package @urlconf/django, who a visitor is and whether they may go on.

Copy this file to where manage.py is, and put this line first in the root urlpatterns:

    path("", include("urlconf_visitor")),

Node sends the visitor's own headers, so the project's middleware, sessions and auth backends all have their say. The
question comes in a header that forwardTo() never passes on, and without it the view is a 404.
"""

import json
from urllib.parse import unquote

from django.conf import settings
from django.conf.urls.i18n import is_language_prefix_patterns_used
from django.core.exceptions import PermissionDenied
from django.http import Http404, JsonResponse
from django.middleware.csrf import CsrfViewMiddleware, get_token
from django.urls import get_script_prefix, path
from django.utils import translation
from django.utils.cache import add_never_cache_headers
from django.utils.decorators import decorator_from_middleware
from django.utils.module_loading import import_string
from django.views.decorators.csrf import csrf_exempt

LARGEST_EXACT_NUMBER = 2**53 - 1


def stand_in_for(request, url):
    """Makes the request look like the visitor's, for the login redirect, the language and the error pages."""
    request.get_full_path = lambda force_append_slash=False: url
    request.path = unquote(url.partition("?")[0])
    prefix = get_script_prefix()
    request.path_info = "/" + request.path[len(prefix):] if request.path.startswith(prefix) else request.path

    has_prefixes, _ = is_language_prefix_patterns_used(getattr(request, "urlconf", settings.ROOT_URLCONF))
    language = translation.get_language_from_path(request.path_info) if has_prefixes else None
    if language and hasattr(request, "LANGUAGE_CODE"):
        translation.activate(language)
        request.LANGUAGE_CODE = translation.get_language()


def csrf_middleware():
    """The project's own subclass, if it has one."""
    installed = (import_string(name) for name in settings.MIDDLEWARE)
    own = (each for each in installed if isinstance(each, type) and issubclass(each, CsrfViewMiddleware))
    return next(own, CsrfViewMiddleware)


def describe(user):
    if user is None or not user.is_authenticated:
        return None
    is_exact = isinstance(user.pk, int) and abs(user.pk) <= LARGEST_EXACT_NUMBER
    return {
        "id": user.pk if is_exact else str(user.pk),
        "username": str(user.get_username()),
        "isStaff": bool(getattr(user, "is_staff", False)),
        "isSuperuser": bool(getattr(user, "is_superuser", False)),
    }


def admit(request):
    user = describe(getattr(request, "user", None))
    return JsonResponse({"user": user, "csrfToken": get_token(request), "language": translation.get_language()})


def guarded(login, permissions):
    """The view behind Django's own decorator, as the ported one was."""

    def may_enter(user):
        if login and not user.is_authenticated:
            return False
        if not permissions or user.has_perms(permissions):
            return True
        if user.is_authenticated:
            raise PermissionDenied
        return False

    if not login and not permissions:
        return lambda request: admit(request)
    # A project without django.contrib.auth can still ask for the CSRF check.
    from django.contrib.auth.decorators import user_passes_test

    return user_passes_test(may_enter)(admit)


@csrf_exempt  # It makes the check itself, once it has the token from the form.
def visitor(request):
    if "HTTP_X_URLCONF_QUESTION" not in request.META:
        raise Http404
    question = json.loads(request.META["HTTP_X_URLCONF_QUESTION"])
    stand_in_for(request, question["url"])
    if question.get("formToken"):
        request.META[settings.CSRF_HEADER_NAME] = question["formToken"]

    view = guarded(question["login"], question["permissions"])
    view.csrf_exempt = question["csrfExempt"]
    response = decorator_from_middleware(csrf_middleware())(view)(request)
    response["X-Urlconf-Answer"] = question["nonce"]
    add_never_cache_headers(response)
    return response


# For LoginRequiredMiddleware. The question says whether a login is needed.
visitor.login_required = False

urlpatterns = [path("urlconf.visitor", visitor)]
